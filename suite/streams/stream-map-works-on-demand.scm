;; stream-map computes its first element at once, and each other when it is reached.
;; tags: sicp-3.5.1

(define (from n) (cons-stream n (from (+ n 1))))

(define s (stream-map (lambda (n) (display n) (* n 10)) (from 1)))
;prints "1"

(stream-car s)
;=> 10

(stream-ref s 2)
;prints "23"
;=> 30

(stream-ref s 2)
;prints [promises=unmemoized] "23"
;=> 30

(stream-null? (stream-map car the-empty-stream))
;=> #t
