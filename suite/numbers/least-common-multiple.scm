;; lcm takes any number of integers and is never negative.
;; tags: r5rs-6.2.5

(lcm)
;=> 1

(lcm -9)
;=> 9

(lcm -4 6)
;=> 12

(lcm 0 5)
;=> 0

(lcm 0 0)
;=> 0

(lcm 4 6 10)
;=> 60

(lcm 4294967296 4294967297)
;=> 18446744078004518912

(lcm 4. 6)
;=> 12.0
