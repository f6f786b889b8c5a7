;; A point or an exponent makes a float, and digits are needed on one side only.
;; tags: r5rs-7.1.1 r5rs-6.2.4

(* .5 4)
;=> 2.0

(* -.5 4)
;=> -2.0

(inexact? 2.)
;=> #t

1e3
;=> 1000.0

1E3
;=> 1000.0

25e-2
;=> 0.25

-1.5e+2
;=> -150.0

1.e1
;=> 10.0
