;; stream-map takes one argument from each stream, and ends when they do.
;; tags: sicp-3.5.1 ex-3.50

(define (from n) (cons-stream n (from (+ n 1))))
(define one (cons-stream 5 the-empty-stream))

(stream-ref (stream-map - (from 10) (from 1)) 4)
;=> 9

(stream-ref (stream-map list (from 0) (from 10) (from 20)) 2)
;=> (2 12 22)

(stream-null? (stream-cdr (stream-map + one one)))
;=> #t
