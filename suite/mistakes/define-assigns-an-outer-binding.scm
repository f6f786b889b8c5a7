;; An internal definition makes a new binding, even in a procedure with no parameters.
;; tags: sicp-4.1.3 r5rs-5.2.2 mistake

(define x 1)

((lambda () (define x 2) x))
;=> 2

x
;=> 1

((lambda (x) ((lambda () (define x 4) x)) x) 3)
;=> 3
