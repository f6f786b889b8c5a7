;; equal? compares the shape and the leaves of a tree.
;; tags: r5rs-6.1 sicp-2.3.1 ex-2.54

(equal? (list 1 (list 2 3) 4) '(1 (2 3) 4))
;=> #t

(equal? '(1 (2 3) 4) '(1 (2 9) 4))
;=> #f

(equal? '(1 (2 3)) '(1 2 3))
;=> #f

(equal? '(1 2) '(1 2 3))
;=> #f

(equal? '(1 2 3) '(1 2))
;=> #f

(equal? (cons 1 2) '(1 . 2))
;=> #t

(equal? '(1 . 2) '(1 2))
;=> #f
