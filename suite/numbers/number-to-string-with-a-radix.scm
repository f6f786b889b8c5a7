;; Another radix changes the digits, and adds no prefix.
;; tags: r5rs-6.2.6

(number->string 10 2)
;=> "1010"

(number->string -10 2)
;=> "-1010"

(number->string 0 2)
;=> "0"

(number->string 511 8)
;=> "777"

(number->string 511 10)
;=> "511"

(string-ci=? (number->string 48879 16) "beef")
;=> #t

(number->string 5/8 2)
;=> "101/1000"

(number->string (- (expt 2 64)) 16)
;=> "-10000000000000000"
