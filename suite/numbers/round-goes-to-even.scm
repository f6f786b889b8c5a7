;; A number halfway between two integers rounds to the even one.
;; tags: r5rs-6.2.5 mistake

(list (round 0.5) (round 1.5) (round 2.5))
;=> (0.0 2.0 2.0)

(list (round -1.5) (round -2.5))
;=> (-2.0 -2.0)

(list (round 1/2) (round 3/2) (round 5/2))
;=> (0 2 2)

(list (round -1/2) (round -3/2) (round -5/2))
;=> (0 -2 -2)

(round 0.49999999999999994)
;=> 0.0

(round 4503599627370497.)
;=> 4503599627370497.0

(round 200000000000000000003/2)
;=> 100000000000000000002
