;; -2^63 fits a machine word, but its negation does not.
;; tags: r5rs-6.2.5

(define least -9223372036854775808)

(- least)
;=> 9223372036854775808

(abs least)
;=> 9223372036854775808

(* least -1)
;=> 9223372036854775808

(/ least -1)
;=> 9223372036854775808

(quotient least -1)
;=> 9223372036854775808

(remainder least -1)
;=> 0

(modulo least -1)
;=> 0

(gcd least 0)
;=> 9223372036854775808
