;; A parenthesis closes what was never opened.
;; tags: r5rs-7.1.2

(evaldiff-text ")")
;=> error: syntax
