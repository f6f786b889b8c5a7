;; Racket's struct defines a constructor, a predicate and accessors, and modifiers if it is mutable.
;; tags: r7rs-5.5 dialect

(struct point (x y))
(struct cell (content) #:mutable #:transparent)
(list (point-y (point 1 2)) (point? (point 1 2)) (point? (cell 1)))
;=> (2 #t #f)

(define c (cell 1))
(begin (set-cell-content! c 5) (list (equal? c (cell 5)) (equal? (point 1 2) (point 1 2))))
;=> (#t #f)
