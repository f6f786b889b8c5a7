;; Each output procedure takes the port as an optional last argument.
;; tags: r5rs-6.6.3

(display "a" (current-output-port))
;prints "a"

(write "a" (current-output-port))
;prints "\"a\""

(write-char #\a (current-output-port))
;prints "a"

(newline (current-output-port))
;prints "\n"
