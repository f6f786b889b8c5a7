;; Every kind of exact division refuses a zero divisor.
;; tags: r5rs-6.2.5

(/ 0)
;=> error: division-by-zero

(/ 0 0)
;=> error: division-by-zero

(/ 8 2 0)
;=> error: division-by-zero

(/ 1/2 0)
;=> error: division-by-zero

(quotient 5 0)
;=> error: division-by-zero

(remainder 5 0)
;=> error: division-by-zero

(modulo 5 0)
;=> error: division-by-zero

(modulo 100000000000000000000 0)
;=> error: division-by-zero
