;; Built-ins check their argument count, called directly or from a procedure.
;; tags: sicp-4.1.4 r5rs-6.3.2

(define (first-of-two p) (car p p))

(car)
;=> error: arity

(cons 1)
;=> error: arity

(cons 1 2 3)
;=> error: arity

(-)
;=> error: arity

(if (null? 1 2) 1 2)
;=> error: arity

(first-of-two '(1))
;=> error: arity

(apply)
;=> error: arity
