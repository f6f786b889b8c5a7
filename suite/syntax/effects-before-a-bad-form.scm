;; Analysis rejects a whole top-level form, so nothing in it happens.
;; tags: sicp-4.1.7 dialect

(define state 'untouched)

(begin (display "ran") (set! state 'changed) (define fresh 1) (if))
;prints "ran"
;prints [syntax=early] ""
;=> error: syntax

state
;=> changed
;=> [syntax=early] untouched

fresh
;=> 1
;=> [syntax=early] error: unbound-variable
