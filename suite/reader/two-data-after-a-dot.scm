;; A dot has two data after it.
;; tags: r5rs-7.1.2

(evaldiff-text "(quote (1 . 2 3))")
;=> error: syntax
