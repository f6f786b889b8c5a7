;; A one-armed if runs its consequent only when the test is true.
;; tags: r5rs-4.1.5

(define n 0)

(if (< 1 2) 'taken)
;=> taken

(begin (if #f (set! n 1)) n)
;=> 0

(begin (if #t (set! n 2)) n)
;=> 2

(begin (if #t (if #f (set! n 3)) (set! n 4)) n)
;=> 2

(if #f (if #t 'inner) 'outer)
;=> outer
