;; A `#` stands for a trailing digit that is not known, in any radix, and makes the number inexact.
;; tags: r5rs-6.2.4 dialect

(map string->number '("1#/2" "3/1#" "#x1#" "#e1#/4"))
;=> (5.0 0.3 16.0 5/2)
(map string->number '("#/2" "1#1"))
;=> (#f #f)
