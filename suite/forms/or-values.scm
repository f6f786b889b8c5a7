;; An or gives its first true value, and otherwise #f.
;; tags: r5rs-4.2.1 sicp-1.1.6 ex-4.4

(or)
;=> #f

(or 5)
;=> 5

(or 1 2 3)
;=> 1

(or #f 2 3)
;=> 2

(or #f #f 'last)
;=> last

(or #f #f #f)
;=> #f
