;; A conversion refuses the wrong kind of argument, an impossible radix and a value with no exact form.
;; tags: r5rs-6.2.6 dialect

(number->string "12")
;=> error: type

(string->number 12)
;=> error: type

(number->string 12 1)
;=> error: range

(inexact->exact +inf.0)
;=> error: range

(inexact->exact +nan.0)
;=> error: range
