;; Or and => hold a value without hiding any of the program's names.
;; tags: sicp-4.1.2 ex-4.4 ex-4.5 mistake

(define (f value temp t x result) (or #f (list value temp t x result)))
(define (g value temp t x) (cond (1 => (lambda (one) (list one value temp t x)))))

(f 1 2 3 4 5)
;=> (1 2 3 4 5)

(g 2 3 4 5)
;=> (1 2 3 4 5)
