;; Symbols, booleans and the empty list are each one object.
;; tags: r5rs-6.1 sicp-2.3.1

(eq? 'pear 'pear)
;=> #t

(eq? 'pear 'peach)
;=> #f

(eq? '() (cdr (list 1)))
;=> #t

(eq? #t (= 1 1))
;=> #t

(eq? #f (= 1 2))
;=> #t

(eq? #t #f)
;=> #f
