;; An exact exponent is odd or even, though the nearest float to a large one is always even.
;; tags: r5rs-6.2.5 dialect

(expt -1. (+ (expt 2 53) 1))
;=> -1.0
(expt -1. (+ (expt 2 53) 2))
;=> 1.0
(expt -2. 3.)
;=> -8.0
