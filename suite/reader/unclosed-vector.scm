;; The text ends inside a vector.
;; tags: r5rs-7.1.2

(evaldiff-text "(quote #(1 2")
;=> error: syntax
