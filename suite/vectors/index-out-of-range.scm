;; A vector does not grow, wrap round or count from the end.
;; tags: r5rs-6.3.6 mistake

(define v (vector 'a 'b))

(vector-ref v 2)
;=> error: range

(vector-ref v -1)
;=> error: range

(vector-ref (vector) 0)
;=> error: range

(vector-ref v 4294967296)
;=> error: range

(vector-ref v 18446744073709551616)
;=> error: range

(vector-set! v 2 'c)
;=> error: range

(make-vector -1 0)
;=> error: range
