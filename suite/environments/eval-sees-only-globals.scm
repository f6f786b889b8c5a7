;; Eval works in the global environment, whatever scope calls it.
;; tags: r5rs-6.5 sicp-4.1.5

(define x 'global)
(define (peek x) (eval 'x user-initial-environment))
(define (poke x) (eval '(set! x 'changed) user-initial-environment) x)
(define (make y) (eval '(define y 'made) user-initial-environment) y)

(peek 'local)
;=> global

(poke 'local)
;=> local

x
;=> changed

(make 'local)
;=> local

y
;=> made
