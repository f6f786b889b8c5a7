;; A delayed #f from the test of sort is still false.
;; tags: sicp-4.2.2 dialect

(define (same x) x)

(sort '(2 3 1) (lambda (a b) (same (< a b))))
;=> (1 2 3)

(sort (vector 2 3 1) (lambda (a b) (same (> a b))))
;=> #(3 2 1)
