;; A lambda needs a body, and the mistake shows when the procedure is made, not when it is called.
;; tags: sicp-4.1.7 r5rs-4.1.4 dialect

(define (maker) (lambda (x)))
;=> [syntax=early] error: syntax

(procedure? (maker))
;=> error: syntax
;=> [syntax=early] error: unbound-variable

(lambda)
;=> error: syntax

(lambda (x) . x)
;=> error: syntax
