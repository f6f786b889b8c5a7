;; A declaration is a name and one of two words, and a name is still bound only once.
;; tags: sicp-4.2.2 ex-4.31 dialect

(lambda ((x)) 0)
;=> error: syntax

(lambda ((x eventually)) 0)
;=> error: syntax

(lambda ((x lazy lazy)) 0)
;=> error: syntax

(lambda ((1 lazy)) 0)
;=> error: syntax

(lambda ((x . lazy)) 0)
;=> error: syntax

(lambda (x (x lazy)) 0)
;=> error: syntax

(lambda ((x lazy) (x lazy-memo)) 0)
;=> error: syntax
