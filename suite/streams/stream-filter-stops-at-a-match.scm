;; stream-filter tests elements only until it has the next one to give.
;; tags: sicp-3.5.1

(define (from n) (cons-stream n (from (+ n 1))))
(define (third? n) (display n) (= 0 (remainder n 3)))

(define s (stream-filter third? (from 1)))
;prints "123"

(stream-car s)
;=> 3

(stream-ref s 1)
;prints "456"
;=> 6

(stream-null? (stream-filter third? (cons-stream 7 the-empty-stream)))
;prints "7"
;=> #t

(stream-null? (stream-filter third? the-empty-stream))
;=> #t
