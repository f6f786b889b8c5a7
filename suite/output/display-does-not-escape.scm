;; display sends each character of a string as it is.
;; tags: r5rs-6.6.3

(display "say \"hi\"")
;prints "say \"hi\""

(display "a\\b")
;prints "a\\b"

(display (string #\a #\newline #\b))
;prints "a\nb"

(display "~a %s {}")
;prints "~a %s {}"

(display #\space)
;prints " "
