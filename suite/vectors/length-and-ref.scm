;; Indexes start at zero, and a nested vector is one element.
;; tags: r5rs-6.3.6 sicp-5.3.1

(define v '#(a #(b c) #f))

(vector-length v)
;=> 3

(vector-length '#())
;=> 0

(vector-ref v 0)
;=> a

(vector-ref v 2)
;=> #f

(vector-ref (vector-ref v 1) 1)
;=> c
