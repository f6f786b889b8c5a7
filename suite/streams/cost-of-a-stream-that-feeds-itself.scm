;; A stream that adds itself to itself takes one addition for each element, but only if promises are memoized.
;; tags: sicp-3.5.2 ex-3.57

(define additions 0)
(define (sums a b)
  (set! additions (+ additions 1))
  (cons-stream (+ (stream-car a) (stream-car b)) (sums (stream-cdr a) (stream-cdr b))))
(define powers (cons-stream 1 (sums powers powers)))

(stream-car (stream-cdr (stream-cdr (stream-cdr powers))))
;=> 8

additions
;=> 3
;=> [promises=unmemoized] 11
