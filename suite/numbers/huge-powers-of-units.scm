;; Powers of 0, 1 and -1 are small whatever the exponent.
;; tags: r5rs-6.2.5 dialect

(expt 1 100000000000000000000)
;=> 1

(expt 0 100000000000000000000)
;=> 0

(expt -1 100000000000000000000)
;=> 1

(expt -1 100000000000000000001)
;=> -1
