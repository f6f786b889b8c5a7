;; Symbols with the same name are one object, however they were made.
;; tags: r5rs-6.3.3

(eq? (string->symbol "kettle") 'kettle)
;=> #t

(eq? (string->symbol "never seen") (string->symbol (string-append "never" " seen")))
;=> #t

(eq? (string->symbol "a") (string->symbol "A"))
;=> #f

(assq (string->symbol "b") '((a 1) (b 2)))
;=> (b 2)
