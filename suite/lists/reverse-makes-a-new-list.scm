;; reverse turns the top level only, and leaves its argument alone.
;; tags: r5rs-6.3.2 ex-2.18

(define items (list 1 (list 2 3) 4))

(reverse items)
;=> (4 (2 3) 1)

items
;=> (1 (2 3) 4)

(reverse '())
;=> ()

(reverse '(only))
;=> (only)

(eq? (cadr (reverse items)) (cadr items))
;=> #t
