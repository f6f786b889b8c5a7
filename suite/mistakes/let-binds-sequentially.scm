;; The values of a let are computed outside it, and see none of its names.
;; tags: r5rs-4.2.2 sicp-1.3.2 mistake

(define x 1)

(let ((x 2) (y x)) y)
;=> 1

(let ((y x) (x 2)) y)
;=> 1

(let ((x x)) x)
;=> 1

(let ((get (lambda () x)) (x 2)) (get))
;=> 1
