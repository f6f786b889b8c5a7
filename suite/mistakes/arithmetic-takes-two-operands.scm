;; Arithmetic takes any number of operands, and groups to the left.
;; tags: r5rs-6.2.5 sicp-1.1.1 mistake

(+ 1 2 3 4)
;=> 10

(+)
;=> 0

(- 10 3 2)
;=> 5

(- 5)
;=> -5
