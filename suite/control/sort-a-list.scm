;; sort orders a list by the given test, and keeps duplicates.
;; tags: sicp-2.2.3 dialect

(sort '(3 1 2) <)
;=> (1 2 3)

(sort '(3 1 2) >)
;=> (3 2 1)

(sort '() <)
;=> ()

(sort '(alone) <)
;=> (alone)

(sort '(5 9 1 5 12 0 7 3 9 2 8) (lambda (a b) (< a b)))
;=> (0 1 2 3 5 5 7 8 9 9 12)

(sort '("pear" "fig" "apple") string<?)
;=> ("apple" "fig" "pear")

(equal? (sort (reverse (iota 67)) <) (iota 67))
;=> #t
