;; newline and write-char each send exactly one character.
;; tags: r5rs-6.6.3

(newline)
;prints "\n"

(begin (newline) (newline))
;prints "\n\n"

(write-char #\a)
;prints "a"

(write-char #\")
;prints "\""

(begin (write-char #\x) (write-char #\newline) (write-char #\space))
;prints "x\n "
