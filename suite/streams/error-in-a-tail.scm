;; A failing element shows only when it is reached, and spoils none before it.
;; tags: sicp-3.5.1

(define (down n) (cons-stream n (down (- n 1))))
(define s (stream-map (lambda (n) (/ 6 n)) (down 2)))

(stream-ref s 1)
;=> 6

(stream-ref s 2)
;=> error: division-by-zero

(stream-ref s 1)
;=> 6

(stream-ref s 2)
;=> error: division-by-zero
