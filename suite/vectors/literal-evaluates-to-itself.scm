;; A vector needs no quote, and its elements are not evaluated.
;; tags: r5rs-6.3.6 dialect

#(1 2)
;=> #(1 2)

#()
;=> #()

#(missing (+ 1 2))
;=> #(missing (+ 1 2))

(vector-ref #(a b) 1)
;=> b
