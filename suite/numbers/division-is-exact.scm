;; Dividing exact integers gives a ratio in lowest terms, with the sign on top.
;; tags: r5rs-6.2.5 mistake

(/ 7 2)
;=> 7/2

(/ 12 4)
;=> 3

(/ 0 5)
;=> 0

(number->string (/ 18 12))
;=> "3/2"

(number->string (/ 3 -9))
;=> "-1/3"

(number->string (/ -4 -6))
;=> "2/3"
