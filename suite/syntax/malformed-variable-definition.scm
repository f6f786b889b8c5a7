;; A variable definition has one name and one expression, and a bad one changes nothing.
;; tags: sicp-4.1.7 r5rs-5.2 dialect

(define x 'kept)

(if #t 'fine (define x))
;=> fine
;=> [syntax=early] error: syntax

(define x)
;=> error: syntax

(define x (display "never") 2)
;=> error: syntax

(define 5 1)
;=> error: syntax

(define)
;=> error: syntax

x
;=> kept
