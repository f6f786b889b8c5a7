;; A run-time error hides a later malformed form unless the form was analyzed first.
;; tags: sicp-4.1.7

(begin (/ 1 0) (if))
;=> error: division-by-zero
;=> [syntax=early] error: syntax

(list (/ 1 0) (if))
;=> error: division-by-zero
;=> [operands=right-to-left] error: syntax
;=> [syntax=early] error: syntax
