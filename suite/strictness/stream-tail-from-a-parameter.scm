;; Wrapping cons-stream in a procedure loses its delay in applicative order.
;; tags: sicp-4.2.2 sicp-3.5.1 mistake
;; steps: 3000

(define (attach head tail) (cons-stream head tail))
(define (count-from n) (attach n (count-from (+ n 1))))

(stream-car (stream-cdr (attach 1 (attach 2 '()))))
;=> 2

(stream-car (attach 1 (car '())))
;=> error: type
;=> [order=normal] 1

(stream-ref (count-from 10) 3)
;=> error: limit
;=> [order=normal] 13
