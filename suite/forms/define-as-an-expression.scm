;; A definition may stand wherever an expression may, and binds in the innermost frame.
;; tags: sicp-4.1.1 dialect

(define x 'outer)

((lambda () (list (define x 1)) x))
;=> 1

((lambda () (if (define x 2) x 'no)))
;=> 2

((lambda () (and #t (define x 3)) x))
;=> 3

((lambda () (when #t (define x 4)) x))
;=> 4

((lambda () (case 1 ((1) (define x 5))) x))
;=> 5

x
;=> outer

(begin (if #t (define x 'replaced)) x)
;=> replaced
