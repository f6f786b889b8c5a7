;; Operands are evaluated in the caller's environment, and see none of the new parameters.
;; tags: sicp-3.2.1 sicp-4.1.1 mistake

(define a 10)
(define b 20)

((lambda (a b) b) 1 a)
;=> 10

((lambda (a b) a) b 2)
;=> 20

(((lambda (a) (lambda (n) n)) 1) a)
;=> 10
