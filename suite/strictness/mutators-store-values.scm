;; A built-in that stores its argument forces it first, so later assignments do not reach it.
;; tags: sicp-4.2.2 sicp-3.3.1

(define level 1)
(define cell (list 0))
(define row (vector 0))
(define (store! x y) (set-car! cell x) (vector-set! row 0 y) (set! level 2) 'stored)

(store! level level)
;=> stored

cell
;=> (1)

row
;=> #(1)
