;; An ordinary result reaches the consumer as one argument, even if it is a list or a vector.
;; tags: r5rs-6.4

(call-with-values (lambda () '(1 2)) list)
;=> ((1 2))

(call-with-values (lambda () (vector 1 2)) list)
;=> (#(1 2))

(call-with-values (lambda () '()) list)
;=> (())
