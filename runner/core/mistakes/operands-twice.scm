;; an operand is evaluated twice
;; section: SICP 4.1.1
;; blames: lambda

(define n 0)
(define same (lambda (x) x))
(same (begin (set! n (+ n 1)) n))
;=> 1
;; wrongly: 2
