;; exp, log, the trigonometric functions and fractional powers give floats even at easy points.
;; tags: r5rs-6.2.5 dialect

(exp 0)
;=> 1.0

(log 1)
;=> 0.0

(list (sin 0) (cos 0) (tan 0))
;=> (0.0 1.0 0.0)

(list (asin 0) (acos 1) (atan 0))
;=> (0.0 0.0 0.0)

(expt 4 1/2)
;=> 2.0

(log 0.)
;=> -inf.0
