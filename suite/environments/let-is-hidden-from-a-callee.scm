;; A procedure called in the body of a let does not see its bindings.
;; tags: sicp-3.2.1 r5rs-4.2.2 mistake

(define x 1)
(define get (lambda () x))

(let ((x 2)) (get))
;=> 1
