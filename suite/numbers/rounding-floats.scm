;; The four roundings of a float give floats, and part ways on the sign.
;; tags: r5rs-6.2.5

(define (roundings x) (list (floor x) (ceiling x) (truncate x) (round x)))

(roundings 2.7)
;=> (2.0 3.0 2.0 3.0)

(roundings 2.2)
;=> (2.0 3.0 2.0 2.0)

(roundings -2.7)
;=> (-3.0 -2.0 -2.0 -3.0)

(roundings -2.2)
;=> (-3.0 -2.0 -2.0 -2.0)

(roundings 5.)
;=> (5.0 5.0 5.0 5.0)

(roundings 1e30)
;=> (1e30 1e30 1e30 1e30)
