;; write puts bars round a symbol that would not read back as itself.
;; tags: r5rs-6.6.3 dialect

(write (string->symbol "two words"))
;prints "|two words|"

(write (string->symbol ""))
;prints "||"

(write (string->symbol "42"))
;prints "|42|"

(write (string->symbol "a(b"))
;prints "|a(b|"

(write '(Upper + ... 1+))
;prints "(Upper + ... 1+)"

(display (string->symbol "two words"))
;prints "two words"
