;; An assignment changes an existing binding, and never makes a new one.
;; tags: sicp-4.1.3 r5rs-4.1.6 mistake

(define total 0)
(define (add! n) (set! total (+ total n)) total)

(add! 5)
;=> 5

total
;=> 5

((lambda () (set! nowhere 1) 'assigned))
;=> error: unbound-variable

nowhere
;=> error: unbound-variable
