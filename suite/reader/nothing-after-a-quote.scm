;; The text ends after a quotation mark.
;; tags: r5rs-7.1.2

(evaldiff-text "'")
;=> error: syntax
