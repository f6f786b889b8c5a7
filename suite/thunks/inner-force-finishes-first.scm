;; When a thunk is forced again during its own evaluation, each evaluation has its own result and the last to finish is kept.
;; tags: sicp-4.2.2 ex-4.29

(define (same x) x)
(define again? #t)
(define held 100)
(define (compute) (if again? (begin (set! again? #f) (+ held 1)) 10))

(begin (set! held (same (compute))) 'set)
;=> set

held
;=> 101
;=> [order=normal] 11

held
;=> 101
;=> [order=normal] 11
;=> [memo=off] 10
