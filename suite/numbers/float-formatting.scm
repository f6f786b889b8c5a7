;; A float is written with the fewest digits that identify it, and a digit on each side of the point.
;; tags: r5rs-6.2.6 dialect

(number->string .5)
;=> "0.5"

(number->string -.25)
;=> "-0.25"

(number->string 2.)
;=> "2.0"

(number->string 1e3)
;=> "1000.0"

(number->string .1)
;=> "0.1"

(number->string (+ .1 .2))
;=> "0.30000000000000004"
