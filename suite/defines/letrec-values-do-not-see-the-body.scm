;; A definition in the body of a letrec is out of sight of the letrec's own procedures.
;; tags: sicp-4.1.6 r5rs-4.2.2 mistake

(define x 'outer)

(letrec ((peek (lambda () x))) (define x 'body) (list (peek) x))
;=> (outer body)

(letrec ((v 'bound) (peek (lambda () v))) (define v 'body) (list (peek) v))
;=> (bound body)
