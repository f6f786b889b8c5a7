;; The text ends inside a string.
;; tags: r5rs-7.1.2

(evaldiff-text "(display \"never closed)")
;=> error: syntax
