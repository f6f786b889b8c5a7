;; A negative exponent gives the exact reciprocal.
;; tags: r5rs-6.2.5

(expt 2 -3)
;=> 1/8

(expt -2 -3)
;=> -1/8

(expt 2/3 -2)
;=> 9/4

(expt 1/5 -1)
;=> 5

(expt -1 -7)
;=> -1
