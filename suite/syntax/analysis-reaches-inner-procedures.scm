;; Analysis goes into procedures at any depth; direct evaluation waits for each to be called.
;; tags: sicp-4.1.7

(define (outer) (lambda () (lambda () (set! 1 2))))
;=> [syntax=early] error: syntax

(procedure? ((outer)))
;=> #t
;=> [syntax=early] error: unbound-variable

(((outer)))
;=> error: syntax
;=> [syntax=early] error: unbound-variable

(letrec ((unused (lambda () (quote)))) 'fine)
;=> fine
;=> [syntax=early] error: syntax
