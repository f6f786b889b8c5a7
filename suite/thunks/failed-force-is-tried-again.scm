;; An error leaves a thunk unevaluated, so the next use runs it from the start.
;; tags: sicp-4.2.2

(define (same x) x)
(define divisor 0)
(define held 'unset)

(begin (set! held (same (begin (display "try") (/ 6 divisor)))) 'held)
;prints "try"
;prints [order=normal] ""
;=> error: division-by-zero
;=> [order=normal] held

held
;prints [order=normal] "try"
;=> unset
;=> [order=normal] error: division-by-zero

(define divisor 2)

held
;prints [order=normal] "try"
;=> unset
;=> [order=normal] 3

held
;prints [memo=off] "try"
;=> unset
;=> [order=normal] 3
