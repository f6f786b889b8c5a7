;; An index out of range fails in a loop, a test, a callback and a promise.
;; tags: r5rs-6.3.6 r5rs-6.3.5

(define v (vector 1 2))

(do ((i 0 (+ i 1))) ((< 2 i) 'done) (display (vector-ref v i)))
;prints "12"
;=> error: range

(if (string-ref "ab" 2) 1 2)
;=> error: range

(map (lambda (i) (vector-ref v i)) '(0 -1))
;=> error: range

(force (delay (vector-set! v 2 0)))
;=> error: range

v
;=> #(1 2)
