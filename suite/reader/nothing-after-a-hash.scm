;; A `#` stands alone.
;; tags: r5rs-7.1.2

(evaldiff-text "(quote (1 #))")
;=> error: syntax
