;; A string that is only part of a number gives #f, not an error.
;; tags: r5rs-6.2.6

(string->number "")
;=> #f

(map string->number '("+" "-" "."))
;=> (#f #f #f)

(map string->number '("1/" "/2" "1/-2" "1.5/2"))
;=> (#f #f #f #f)

(map string->number '("1e" "e1" "1e+"))
;=> (#f #f #f)

(map string->number '("#" "#x" "#x#x1"))
;=> (#f #f #f)

(map string->number '("12abc" "1.2.3" "--1" "+-1"))
;=> (#f #f #f #f)
