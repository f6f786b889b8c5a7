;; number->string writes exact numbers in decimal by default.
;; tags: r5rs-6.2.6

(number->string 0)
;=> "0"

(number->string -305)
;=> "-305"

(number->string -7/12)
;=> "-7/12"

(number->string -9223372036854775808)
;=> "-9223372036854775808"

(number->string (expt 10 21))
;=> "1000000000000000000000"

(number->string 12.25)
;=> "12.25"
