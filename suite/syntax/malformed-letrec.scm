;; Letrec and letrec* need distinct names, one expression for each, and a body.
;; tags: sicp-4.1.7 r5rs-4.2.2 ex-4.20 dialect

(if #t 'fine (letrec ((a 1) (a 2)) a))
;=> fine
;=> [syntax=early] error: syntax

(letrec ((a (display "never")) (a 2)) a)
;=> error: syntax

(letrec ((a 1)))
;=> error: syntax

(letrec (a) a)
;=> error: syntax

(letrec* ((a 1 2)) a)
;=> error: syntax

(letrec*)
;=> error: syntax
