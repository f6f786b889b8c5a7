;; An internal definition makes a new binding, even in a procedure with no parameters.
;; tags: sicp-4.1.3 r5rs-5.2.2 mistake

(define x 'global)
(define (get) x)

((lambda () (define x 'local) (get)))
;=> global

((lambda (x) ((lambda () (define x 'inner) x)) x) 'parameter)
;=> parameter

((lambda (x) (let () (define x 'inner) x) x) 'parameter)
;=> parameter

x
;=> global
