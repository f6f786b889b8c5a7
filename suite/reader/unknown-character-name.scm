;; A character has a name that no character has.
;; tags: r5rs-7.1.2

(evaldiff-text "#\\nonesuch")
;=> error: syntax
