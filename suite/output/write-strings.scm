;; write puts a string in quotes, and escapes quotes and backslashes.
;; tags: r5rs-6.6.3

(write "plain")
;prints "\"plain\""

(write "")
;prints "\"\""

(write "a\"b")
;prints "\"a\\\"b\""

(write "a\\b")
;prints "\"a\\\\b\""

(write "it's")
;prints "\"it's\""
