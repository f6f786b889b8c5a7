;; `delay` evaluates its expression at once
;; section: SICP 3.5.1
;; blames: delay

(define n 0)
(define p (delay (set! n 1)))
n
;=> 0
;; wrongly: 1
