;; Without memoization an operand that allocates is a new object at each use.
;; tags: sicp-4.2.2 ex-4.29

(define (self-same? x) (eq? x x))
(define (mark cell) (set-car! cell 'marked) (car cell))
(define shared (list 'blank))

(self-same? (list 1))
;=> #t
;=> [memo=off] #f

(mark (list 'blank))
;=> marked
;=> [memo=off] blank

(mark shared)
;=> marked
