;; A delayed #f from a predicate is false to filter, sort and stream-filter.
;; tags: sicp-4.2.2 sicp-2.2.3 dialect

(define (same x) x)

(filter (lambda (n) (same (< n 3))) '(1 5 2 4))
;=> (1 2)

(sort '(2 3 1) (lambda (a b) (same (< a b))))
;=> (1 2 3)

(stream-car (stream-filter (lambda (n) (same (< 1 n))) (cons-stream 1 (cons-stream 2 '()))))
;=> 2
