;; write shows a character as it would be typed.
;; tags: r5rs-6.6.3

(write #\a)
;prints "#\\a"

(write #\A)
;prints "#\\A"

(write #\()
;prints "#\\("

(write #\space)
;prints "#\\space"

(write #\newline)
;prints "#\\newline"
