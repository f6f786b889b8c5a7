;; last-pair gives the final pair itself, not its element.
;; tags: sicp-2.2.1 ex-2.17

(define items (list 1 2 3))

(last-pair items)
;=> (3)

(last-pair '(only))
;=> (only)

(last-pair '(1 2 . 3))
;=> (2 . 3)

(set-cdr! (last-pair items) (list 4))

items
;=> (1 2 3 4)
