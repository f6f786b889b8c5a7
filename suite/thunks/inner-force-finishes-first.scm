;; When a thunk is forced again during its own evaluation, the first value to arrive is kept, and both evaluations give it.
;; tags: sicp-4.2.2 ex-4.29

(define (same x) x)
(define again? #t)
(define held 100)
(define (compute) (if again? (begin (set! again? #f) (+ held 1)) 10))

(begin (set! held (same (compute))) 'set)
;=> set

held
;=> 101
;=> [order=normal] 10
;=> [memo=off] 11

held
;=> 101
;=> [order=normal] 10
