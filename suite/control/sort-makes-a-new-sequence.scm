;; sort gives a new sequence of the same kind, and leaves its argument alone.
;; tags: sicp-2.2.3 dialect

(define items (list 2 3 1))
(define cells (vector 2 3 1))
(define ordered (list 1 2))

(sort items <)
;=> (1 2 3)

items
;=> (2 3 1)

(sort cells <)
;=> #(1 2 3)

cells
;=> #(2 3 1)

(sort (vector) <)
;=> #()

(eq? (sort ordered <) ordered)
;=> #f
