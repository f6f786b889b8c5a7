;; A run-time error hides a later malformed form unless the form was analyzed first.
;; tags: sicp-4.1.7

(begin (/ 1 0) (if))
;=> error: division-by-zero
;=> [syntax=early] error: syntax

((lambda () (display "ran") (/ 1 0) (if)))
;prints "ran"
;prints [syntax=early] ""
;=> error: division-by-zero
;=> [syntax=early] error: syntax

(list (begin (display "ran") (/ 1 0)) (if))
;prints "ran"
;prints [operands=right-to-left] ""
;prints [syntax=early] ""
;=> error: division-by-zero
;=> [operands=right-to-left] error: syntax
;=> [syntax=early] error: syntax
