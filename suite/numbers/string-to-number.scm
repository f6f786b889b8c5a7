;; string->number accepts the whole syntax of numbers.
;; tags: r5rs-6.2.6

(string->number "-42")
;=> -42

(string->number "+7")
;=> 7

(string->number "6/8")
;=> 3/4

(string->number ".5")
;=> 0.5

(string->number "3.")
;=> 3.0

(string->number "25e-1")
;=> 2.5

(string->number "9223372036854775808")
;=> 9223372036854775808

(string->number "#e2.5")
;=> 5/2
