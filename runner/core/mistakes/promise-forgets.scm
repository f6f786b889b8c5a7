;; a promise is evaluated every time that it is forced
;; section: SICP 3.5.1
;; blames: delay force cons-stream

(define n 0)
(define p (delay (begin (set! n (+ n 1)) n)))
(force p)
(force p)
;=> 1
;; wrongly: 2
