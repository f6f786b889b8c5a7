;; A definition may declare parameters, and a rest parameter after them is strict.
;; tags: sicp-4.2.2 ex-4.31 dialect

(define (either test (yes lazy) . others) (if test yes others))
;=> error: syntax
;=> [order=declared] _

(let ((f either)) (f #f (car '()) (begin (display "rest") 1) 2))
;prints [order=declared] "rest"
;=> error: unbound-variable
;=> [order=declared] (1 2)

(either #t)
;=> error: unbound-variable
;=> [order=declared] error: arity

(map either '(#t #f) '(1 2))
;=> error: unbound-variable
;=> [order=declared] (1 ())
