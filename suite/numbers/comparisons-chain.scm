;; A comparison looks at every neighbouring pair, not just the first.
;; tags: r5rs-6.2.5 mistake

(< 1 2 3 4)
;=> #t

(< 1 3 2)
;=> #f

(< 2 1 3)
;=> #f

(> 9 5 7)
;=> #f

(= 4 4 4)
;=> #t

(= 4 4 5)
;=> #f

(<= 1 1 2 2)
;=> #t

(>= 3 3 1 2)
;=> #f
