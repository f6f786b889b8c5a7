;; An unquoted empty list is a malformed call.
;; tags: sicp-4.1.7 r5rs-4.1.3 dialect mistake

(define (rest-of items) (if (null? items) () (cdr items)))
;=> [syntax=early] error: syntax

(rest-of '(1 2))
;=> (2)
;=> [syntax=early] error: unbound-variable

(rest-of '())
;=> error: syntax
;=> [syntax=early] error: unbound-variable

()
;=> error: syntax
