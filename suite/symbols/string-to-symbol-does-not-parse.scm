;; A name that looks like other data still makes a symbol.
;; tags: r5rs-6.3.3

(symbol? (string->symbol "42"))
;=> #t

(number? (string->symbol "42"))
;=> #f

(not (string->symbol "#f"))
;=> #f

(null? (string->symbol "()"))
;=> #f
