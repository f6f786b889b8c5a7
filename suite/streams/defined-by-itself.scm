;; A stream may be built from its own earlier elements, each computed once.
;; tags: sicp-3.5.2
;; steps: 20000

(define additions 0)
(define (add a b) (set! additions (+ additions 1)) (+ a b))
(define lucas (cons-stream 2 (cons-stream 1 (stream-map add lucas (stream-cdr lucas)))))

(stream-ref lucas 10)
;=> 123

additions
;=> 9
;=> [promises=unmemoized] 221

(stream-ref lucas 40)
;=> 228826127
;=> [promises=unmemoized] error: limit

additions
;=> 39
;=> [promises=unmemoized] _
