;; Arithmetic takes any number of operands and groups to the left; comparisons chain.
;; tags: r5rs-6.2.5 sicp-1.1.1 mistake

(list (+) (*))
;=> (0 1)

(+ 1 2 3 4)
;=> 10

(- 5)
;=> -5

(- 10 3 2)
;=> 5

(< 1 3 2)
;=> #f

(< 1 2 3)
;=> #t

(= 2 2 3)
;=> #f
