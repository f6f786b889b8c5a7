;; Each conversion refuses what is already converted.
;; tags: r5rs-6.3.3

(symbol->string "a")
;=> error: type

(symbol->string '())
;=> error: type

(string->symbol 'a)
;=> error: type

(string->symbol #\a)
;=> error: type
