;; A float is written with an exponent only below 1e-7 and from 1e21.
;; tags: r5rs-6.2.6 dialect

(number->string 1e20)
;=> "100000000000000000000.0"

(number->string 1.5e21)
;=> "1.5e21"

(number->string 1e21)
;=> "1e21"

(number->string 1e-7)
;=> "0.0000001"

(number->string 9.5e-8)
;=> "9.5e-8"

(number->string -2.5e100)
;=> "-2.5e100"
