;; gcd takes any number of integers and is never negative.
;; tags: r5rs-6.2.5 sicp-1.2.5

(gcd)
;=> 0

(gcd -9)
;=> 9

(gcd 84 -60)
;=> 12

(gcd 0 0)
;=> 0

(gcd 30 42 70)
;=> 2

(gcd 100000000000000000000 18446744073709551616)
;=> 1048576

(gcd 12. 18)
;=> 6.0
