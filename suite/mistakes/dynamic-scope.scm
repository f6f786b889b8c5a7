;; A free variable means what it did where the procedure was made, not where it is called.
;; tags: sicp-3.2.1 r5rs-3.1 mistake

(define x 'global)
(define (get) x)
(define (call-with-x x f) (f))

(call-with-x 'caller get)
;=> global

(let ((x 'caller)) (get))
;=> global

(let ((x 'maker)) (call-with-x 'caller (lambda () x)))
;=> maker

(((lambda (x) (lambda () x)) 'returned))
;=> returned
