;; An if with no consequent fails when it is reached or analyzed, and its test never runs.
;; tags: sicp-4.1.7 r5rs-4.1.5 dialect

(if #t 'fine (if))
;=> fine
;=> [syntax=early] error: syntax

(if #f (if #t) 'fine)
;=> fine
;=> [syntax=early] error: syntax

(if (begin (display "test") #f))
;=> error: syntax
