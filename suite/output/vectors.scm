;; Vectors print with #( and nest with lists.
;; tags: r5rs-6.6.3 r5rs-6.3.6

(write (vector))
;prints "#()"

(write (vector 1 'b))
;prints "#(1 b)"

(write (vector (list 1 (vector 2)) '()))
;prints "#((1 #(2)) ())"

(write (cons 1 (vector 2)))
;prints "(1 . #(2))"
