;; stream-ref counts from zero, and forces each tail up to its index once.
;; tags: sicp-3.5.1 ex-3.51

(define (noisy n) (display n) (cons-stream n (noisy (+ n 1))))

(define s (noisy 0))
;prints "0"

(stream-ref s 0)
;=> 0

(stream-ref s 3)
;prints "123"
;=> 3

(stream-ref s 2)
;prints [promises=unmemoized] "12"
;=> 2

(stream-ref s 5)
;prints "45"
;prints [promises=unmemoized] "12345"
;=> 5
