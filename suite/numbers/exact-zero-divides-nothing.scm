;; Exact zero is refused as the divisor of a float, and as the base of a negative power.
;; tags: r5rs-6.2.5 dialect

(/ 1.5 0)
;=> error: division-by-zero

(/ 0. 0)
;=> error: division-by-zero

(remainder 4. 0)
;=> error: division-by-zero

(expt 0 -1)
;=> error: division-by-zero
