;; The four roundings of an exact number give exact integers.
;; tags: r5rs-6.2.5

(define (roundings x) (list (floor x) (ceiling x) (truncate x) (round x)))

(roundings 8/3)
;=> (2 3 2 3)

(roundings -8/3)
;=> (-3 -2 -2 -3)

(roundings -1/3)
;=> (-1 0 0 0)

(roundings -6)
;=> (-6 -6 -6 -6)

(floor 300000000000000000004/3)
;=> 100000000000000000001
