;; A vector and the list converted from or to it change independently.
;; tags: r5rs-6.3.6 mistake

(define items (list 1 2))
(define v (list->vector items))
(define back (vector->list v))
(vector-set! v 0 'x)

items
;=> (1 2)

back
;=> (1 2)

(set-car! (cdr back) 'y)

v
;=> #(x 2)
