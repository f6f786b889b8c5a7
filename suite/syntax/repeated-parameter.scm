;; A name may appear only once in a parameter list.
;; tags: sicp-4.1.7 r5rs-4.1.4

(if #f (lambda (x y x) x) 'fine)
;=> fine
;=> [syntax=early] error: syntax

(lambda (x y x) x)
;=> error: syntax

(lambda (x . x) x)
;=> error: syntax

(define (f x x) x)
;=> error: syntax

f
;=> error: unbound-variable
