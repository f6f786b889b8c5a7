;; vector takes the elements, and make-vector a length and an optional filler.
;; tags: r5rs-6.3.6

(vector)
;=> #()

(vector 1 'b "c" '(d))
;=> #(1 b "c" (d))

(make-vector 3 'x)
;=> #(x x x)

(make-vector 0 'x)
;=> #()

(vector-length (make-vector 4))
;=> 4
