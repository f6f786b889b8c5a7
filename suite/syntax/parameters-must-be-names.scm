;; Every parameter, and the rest parameter, must be a symbol.
;; tags: sicp-4.1.7 r5rs-4.1.4

(cond (#t 'fine) (else (lambda (x 1) x)))
;=> fine
;=> [syntax=early] error: syntax

(lambda (x 1) x)
;=> error: syntax

(lambda ((x)) x)
;=> error: syntax

(lambda (x . 1) x)
;=> error: syntax

(lambda "x" 1)
;=> error: syntax
