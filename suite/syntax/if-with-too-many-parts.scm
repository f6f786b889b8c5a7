;; A fourth part of an if is an error, not a second expression of the alternative.
;; tags: sicp-4.1.7 r5rs-4.1.5 mistake dialect

(or 'fine (if #t 1 2 3))
;=> fine
;=> [syntax=early] error: syntax

(if (begin (display "test") #t) 1 2 3)
;=> error: syntax

(if #t 1 . 2)
;=> error: syntax
