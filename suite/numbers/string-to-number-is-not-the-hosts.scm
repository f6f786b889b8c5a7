;; Spellings that other languages parse as numbers are not numbers here.
;; tags: r5rs-6.2.6 mistake

(map string->number '("inf" "nan" "infinity" "NaN"))
;=> (#f #f #f #f)

(string->number "1_000")
;=> #f

(string->number "100_000_000_000_000_000_000")
;=> #f

(string->number "0x10")
;=> #f

(map string->number '(" 1" "1 " "1 2"))
;=> (#f #f #f)
