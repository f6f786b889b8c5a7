;; Every comparison with a NaN is false.
;; tags: r5rs-6.2.5 dialect

(define nan (- +inf.0 +inf.0))

(number->string nan)
;=> "+nan.0"

(number->string (/ 0. 0.))
;=> "+nan.0"

(= nan nan)
;=> #f

(list (< nan 1) (> nan 1) (<= nan 1) (>= nan 1))
;=> (#f #f #f #f)

(list (<= 1/2 nan) (>= 100000000000000000000 nan))
;=> (#f #f)

(list (zero? nan) (positive? nan) (negative? nan))
;=> (#f #f #f)

(list (number? nan) (rational? nan) (integer? nan))
;=> (#t #f #f)
