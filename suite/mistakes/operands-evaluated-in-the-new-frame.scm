;; Operands are evaluated in the caller's environment, and see none of the new parameters.
;; tags: sicp-3.2.1 sicp-4.1.1 mistake

(define a 10)
(define b 20)
(define (both a b) (list a b))
(define (adder a) (lambda (n) (+ a n)))

(both b a)
;=> (20 10)

(both 1 a)
;=> (1 10)

(both b 2)
;=> (20 2)

((adder 1) a)
;=> 11
