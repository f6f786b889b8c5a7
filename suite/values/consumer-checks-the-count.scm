;; A consumer that gets too many or too few values fails as any call would.
;; tags: r5rs-6.4

(call-with-values (lambda () (values 1 2)) (lambda (a) a))
;=> error: arity

(call-with-values (lambda () 1) (lambda (a b) a))
;=> error: arity
