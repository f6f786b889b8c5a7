;; modulo has the sign of its second argument, and is zero for a multiple.
;; tags: r5rs-6.2.5 mistake

(modulo 17 5)
;=> 2

(modulo -17 5)
;=> 3

(modulo 17 -5)
;=> -3

(modulo -17 -5)
;=> -2

(modulo -15 5)
;=> 0

(modulo 15 -5)
;=> 0

(modulo -9223372036854775808 9223372036854775807)
;=> 9223372036854775806
