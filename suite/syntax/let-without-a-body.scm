;; A let closed before its body is an error, found before its bindings run.
;; tags: sicp-4.1.7 r5rs-4.2.2 ex-4.6 mistake dialect

(define (f) (display "in") (let ((x (display "never")))) x)
;=> [syntax=early] error: syntax

(f)
;prints "in"
;prints [syntax=early] ""
;=> error: syntax
;=> [syntax=early] error: unbound-variable

(let ())
;=> error: syntax

(let)
;=> error: syntax
