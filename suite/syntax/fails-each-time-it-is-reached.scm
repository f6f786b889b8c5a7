;; A procedure with a malformed branch still works on its other branch after failing.
;; tags: sicp-4.1.7

(define (f n) (if (= n 0) (cond (else)) n))
;=> [syntax=early] error: syntax

(f 0)
;=> error: syntax
;=> [syntax=early] error: unbound-variable

(f 1)
;=> 1
;=> [syntax=early] error: unbound-variable

(f 0)
;=> error: syntax
;=> [syntax=early] error: unbound-variable
