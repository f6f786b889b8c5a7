;; an internal `define` changes the variable of that name outside
;; section: SICP 4.1.6
;; blames: internal-definitions names define

(define x 1)
((lambda () (begin (define x 2) x)))
x
;=> 1
;; wrongly: 2
