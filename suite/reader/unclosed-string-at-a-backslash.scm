;; The text ends inside a string, just after a backslash.
;; tags: r5rs-7.1.2

(evaldiff-text "\"never closed\\")
;=> error: syntax
