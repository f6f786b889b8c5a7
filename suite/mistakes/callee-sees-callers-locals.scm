;; A procedure can neither assign nor read the local variables of its caller.
;; tags: sicp-3.2.1 r5rs-3.1 mistake

(define x 'global)
(define (poke) (set! x 'poked))
(define (peek) secret)

((lambda (x) (poke) x) 'mine)
;=> mine

x
;=> poked

((lambda (secret) (peek)) 1)
;=> error: unbound-variable
