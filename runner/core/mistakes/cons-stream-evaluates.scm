;; `cons-stream` evaluates the rest of the stream at once
;; section: SICP 3.5.1
;; blames: cons-stream

(define n 0)
(define s (cons-stream 1 (set! n 1)))
n
;=> 0
;; wrongly: 1
