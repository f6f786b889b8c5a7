;; `or` evaluates a true operand twice
;; section: SICP exercise 4.4
;; blames: or

(define n 0)
(or (begin (set! n (+ n 1)) n) 9)
;=> 1
;; wrongly: 2
