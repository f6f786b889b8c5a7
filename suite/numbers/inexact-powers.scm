;; A float as base or exponent gives a float.
;; tags: r5rs-6.2.5

(expt 1.5 2)
;=> 2.25

(expt 2 3.)
;=> 8.0

(expt 2. -2)
;=> 0.25

(expt -2. 3)
;=> -8.0

(expt 9 0.5)
;=> 3.0

(< 1.259 (expt 2 1/3) 1.26)
;=> #t
