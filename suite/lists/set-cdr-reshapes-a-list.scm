;; set-cdr! can cut out an element, lengthen a list or make it improper.
;; tags: r5rs-6.3.2 sicp-3.3.1

(define items (list 1 2 3))
(define cut (cdr items))
(set-cdr! items (cddr items))

items
;=> (1 3)

(set-cdr! (cdr items) (list 4 5))

items
;=> (1 3 4 5)

cut
;=> (2 3 4 5)

(set-cdr! items 'end)

items
;=> (1 . end)
