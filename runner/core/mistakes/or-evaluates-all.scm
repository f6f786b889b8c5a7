;; `or` evaluates operands after one that is true
;; section: SICP exercise 4.4
;; blames: or

(define n 0)
(or (= 0 0) (begin (set! n 1) (= 0 0)))
n
;=> 0
;; wrongly: 1
