;; `and` evaluates operands after one that is false
;; section: SICP exercise 4.4
;; blames: and

(define n 0)
(and (= 0 1) (begin (set! n 1) (= 0 0)))
n
;=> 0
;; wrongly: 1
