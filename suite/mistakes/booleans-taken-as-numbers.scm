;; Booleans are not the numbers 0 and 1.
;; tags: r5rs-3.2 r5rs-6.1 mistake

(eq? #f 0)
;=> #f

(eq? #t 1)
;=> #f

(+ #t 1)
;=> error: type
