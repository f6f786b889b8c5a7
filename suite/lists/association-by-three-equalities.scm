;; assq, assv and assoc differ in what they call the same key.
;; tags: r5rs-6.3.2 sicp-3.3.3

(assq (list 'k) '(((k) 1)))
;=> #f

(assv (list 'k) '(((k) 1)))
;=> #f

(assoc (list 'k) '((k 0) ((k) 1)))
;=> ((k) 1)

(assv (expt 10 20) '((1e20 float) (100000000000000000000 exact)))
;=> (100000000000000000000 exact)

(assoc (string #\b) '(("a" . 1) ("b" . 2)))
;=> ("b" . 2)

(assoc 1. '((1 one)))
;=> #f
