;; And and or nest, and see through values that come back from procedures.
;; tags: r5rs-4.2.1

(define (id x) x)

(or (id #f) (id 2) (id 3))
;=> 2

(and (id 1) (id #f) (id 3))
;=> #f

(or (and (id 1) (id #f)) (and (id 2) (id 3)))
;=> 3

(and (or (id #f) (id 1)) (or (id #f) (id #f)))
;=> #f

(if (or (id #f) (id #f)) 'yes 'no)
;=> no

(list (and (id 1) 2) (or (id #f) 3) (and) (or))
;=> (2 3 #t #f)
