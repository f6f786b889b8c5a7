;; A procedure that changes its rest list does not change the list given to apply.
;; tags: r5rs-6.4 r5rs-4.1.4

(define items (list 1 2))
(define (spoil . rest) (set-car! rest 'x) rest)

(apply spoil items)
;=> (x 2)

items
;=> (1 2)

(eq? (apply list items) items)
;=> #f
