;; #( starts a vector, which may hold any data and stand wherever a datum may.
;; tags: r5rs-6.3.6

(vector-length '#())
;=> 0

(vector-ref '#(a (b . c) "d") 1)
;=> (b . c)

(vector? (vector-ref '#(#(1)) 0))
;=> #t

(vector? (cdr '(a . #(b))))
;=> #t

(car (vector-ref '#('a) 0))
;=> quote
