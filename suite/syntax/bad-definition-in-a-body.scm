;; Scanning a body for definitions does not report a malformed one before it is reached.
;; tags: sicp-4.1.6 sicp-4.1.7

(define (f) (display "before") (define x 1 2) 'after)
;=> [syntax=early] error: syntax

(f)
;prints "before"
;prints [syntax=early] ""
;=> error: syntax
;=> [syntax=early] error: unbound-variable

((lambda () (if #f (let ((a)) a)) (if #f (define)) 'fine))
;=> fine
;=> [syntax=early] error: syntax
