;; Empty and dotted combinations are syntax errors, as are an empty begin and a bare define.
;; tags: r5rs-7.1.3 dialect

()
;=> error: syntax

(list ())
;=> error: syntax

(+ 1 . 2)
;=> error: syntax

(and 1 . 2)
;=> error: syntax

(begin)
;=> error: syntax

(define x)
;=> error: syntax
