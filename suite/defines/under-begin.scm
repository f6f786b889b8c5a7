;; A definition inside begin belongs to the body around it.
;; tags: sicp-4.1.6 r5rs-5.2.2 mistake

(define x 'outer)
(define (f) (begin (define x 'inner) (begin (define y 'deep))) (list x y))

(f)
;=> (inner deep)

x
;=> outer

y
;=> error: unbound-variable
