;; A built-in that stores its argument forces it first, so later assignments do not reach it.
;; tags: sicp-4.2.2 sicp-3.3.1

(define level 1)
(define cell (list 0))
(define row (vector 0))
(define (store! x) (set-car! cell x) (vector-set! row 0 x) (set! level 2) 'stored)

(store! level)
;=> stored

cell
;=> (1)

row
;=> #(1)
