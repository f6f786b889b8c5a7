;; The values of a let are computed outside it, and see none of its names.
;; tags: r5rs-4.2.2 sicp-1.3.2 mistake

(define x 1)
(define y 2)
(define (f) 'outer)

(let ((x 10) (y x)) y)
;=> 1

(let ((x y) (y x)) (list x y))
;=> (2 1)

(let ((x (+ x 1))) x)
;=> 2

(let ((get (lambda () x)) (x 10)) (get))
;=> 1

(let ((f (lambda () (list (f))))) (f))
;=> (outer)
