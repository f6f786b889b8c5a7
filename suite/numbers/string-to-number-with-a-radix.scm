;; The radix argument is a default, which a prefix in the string overrides.
;; tags: r5rs-6.2.6

(string->number "-1101" 2)
;=> -13

(string->number "17" 8)
;=> 15

(string->number "fF" 16)
;=> 255

(string->number "1e2" 16)
;=> 482

(string->number "a/c" 16)
;=> 5/6

(string->number "#d10" 2)
;=> 10

(string->number "102" 2)
;=> #f

(string->number "ff")
;=> #f
