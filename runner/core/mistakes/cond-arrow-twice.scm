;; a `cond` clause with `=>` evaluates its test twice
;; section: SICP exercise 4.5
;; blames: =>

(define n 0)
(cond ((begin (set! n (+ n 1)) n) => (lambda (x) x)))
;=> 1
;; wrongly: 2
