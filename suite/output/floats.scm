;; A float always prints so that it reads back as a float.
;; tags: r5rs-6.6.3 dialect

(display .5)
;prints "0.5"

(display (* 2 1.))
;prints "2.0"

(write '(-.25 1e3 #(100.)))
;prints "(-0.25 1000.0 #(100.0))"

(display 6.02e23)
;prints "6.02e23"

(display (list +inf.0 -inf.0 +nan.0))
;prints "(+inf.0 -inf.0 +nan.0)"
