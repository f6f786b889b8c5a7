;; assq gives the first entry with the key, itself and not a copy.
;; tags: r5rs-6.3.2 sicp-3.3.3

(define table (list (cons 'a 1) (cons 'b 2) (cons 'a 3)))

(assq 'a table)
;=> (a . 1)

(assq 'z table)
;=> #f

(assq 'a '())
;=> #f

(assq 'v '((k . v)))
;=> #f

(set-cdr! (assq 'b table) 20)

table
;=> ((a . 1) (b . 20) (a . 3))
