;; The text ends inside a list.
;; tags: r5rs-7.1.2

(evaldiff-text "(display (+ 1 2)")
;=> error: syntax
