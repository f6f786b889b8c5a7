;; A procedure can neither assign nor read the local variables of its caller.
;; tags: sicp-3.2.1 r5rs-3.1 mistake

(define x 1)
(define poke (lambda () (set! x 2)))
(define peek (lambda () secret))
((lambda (x) (poke)) 3)

x
;=> 2

((lambda (secret) (peek)) 4)
;=> error: unbound-variable
