;; A definition inside the expression of a define or set! binds in the same frame.
;; tags: sicp-4.1.6 dialect

(define (by-define) (define a (begin (define b 2) (+ b 1))) (list a b))
(define (by-set a) (set! a (begin (define b 5) (+ b 1))) (list a b))

(by-define)
;=> (3 2)

(by-set 0)
;=> (6 5)

b
;=> error: unbound-variable
