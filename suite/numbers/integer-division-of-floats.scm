;; Whole floats are integers, and dividing them gives floats.
;; tags: r5rs-6.2.5

(quotient 17. 5)
;=> 3.0

(quotient -17 5.)
;=> -3.0

(remainder -17. 5)
;=> -2.0

(modulo -17. 5)
;=> 3.0

(modulo 17 -5.)
;=> -3.0
