;; A program's own stream-cdr and force do not disturb the built-in stream procedures.
;; tags: sicp-3.5.1 dialect

(define (from n) (cons-stream n (from (+ n 1))))
(define (force promise) 'mine)
(define (stream-cdr s) (force (cdr s)))

(stream-cdr (from 1))
;=> mine

(stream-ref (stream-map - (from 1)) 2)
;=> -3

(stream-car (stream-filter even? (from 1)))
;=> 2
