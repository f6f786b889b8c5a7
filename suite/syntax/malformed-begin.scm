;; A begin must be a proper list of at least one expression.
;; tags: sicp-4.1.7 r5rs-4.2.3 dialect

(if #t 'fine (begin))
;=> fine
;=> [syntax=early] error: syntax

(list (begin))
;=> error: syntax

(begin (display "never") . 2)
;=> error: syntax
