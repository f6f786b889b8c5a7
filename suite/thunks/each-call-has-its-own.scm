;; A value is remembered in the thunk, not in the expression, so the next call computes it again.
;; tags: sicp-4.2.2 mistake

(define calls 0)
(define (noted x) (set! calls (+ calls 1)) x)
(define (double x) (+ x x))
(define (twice-next n) (double (noted (+ n 1))))

(twice-next 1)
;=> 4

(twice-next 5)
;=> 12

calls
;=> 2
;=> [memo=off] 4
