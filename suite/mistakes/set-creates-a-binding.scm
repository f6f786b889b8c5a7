;; An assignment changes an existing binding, and never makes a new one.
;; tags: sicp-4.1.3 r5rs-4.1.6 mistake

(define total 0)
((lambda (n) (set! total n)) 5)

total
;=> 5

((lambda () (set! nowhere 1)))
;=> error: unbound-variable

nowhere
;=> error: unbound-variable
