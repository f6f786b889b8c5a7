;; Names that a host language would read as numbers or constants are ordinary names.
;; tags: r5rs-2.1 r5rs-7.1.1 mistake

(define inf 1)
(define infinity 2)
(define nan 3)
(define e1 4)
(define null 5)
(define undefined 6)

inf
;=> 1

infinity
;=> 2

nan
;=> 3

e1
;=> 4

null
;=> 5

undefined
;=> 6
