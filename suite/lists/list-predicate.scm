;; list? holds when the chain of cdrs ends in the empty list.
;; tags: r5rs-6.3.2

(list? '())
;=> #t

(list? (cons 1 (cons 2 '())))
;=> #t

(list? '((1 . 2)))
;=> #t

(list? '(1 . 2))
;=> #f

(list? '(1 2 3 . 4))
;=> #f

(list? 'a)
;=> #f
