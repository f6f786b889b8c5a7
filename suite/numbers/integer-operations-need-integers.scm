;; A number with a fractional part has no parity, quotient or common divisor.
;; tags: r5rs-6.2.5

(even? 1.5)
;=> error: type

(odd? 1/2)
;=> error: type

(quotient 7.5 2)
;=> error: type

(remainder 7 1/2)
;=> error: type

(modulo 7/2 2)
;=> error: type

(gcd 2.5 5)
;=> error: type
