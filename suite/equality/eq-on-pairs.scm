;; A pair is eq? to itself and to no other, whatever they hold.
;; tags: r5rs-6.1 sicp-3.3.1 mistake

(define p (list 1 2))
(define alias p)

(eq? p alias)
;=> #t

(eq? p (list 1 2))
;=> #f

(eq? (cons 1 2) (cons 1 2))
;=> #f

(eqv? p (list 1 2))
;=> #f

(eq? (cdr p) (cdr alias))
;=> #t

(eq? p (car (list p)))
;=> #t
