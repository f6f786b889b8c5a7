;; A free variable means what it did where the procedure was made, not where it is called.
;; tags: sicp-3.2.1 r5rs-3.1 mistake

(define x 1)
(define get (lambda () x))
(define call-with-x (lambda (x f) (f)))

(call-with-x 2 get)
;=> 1

((lambda (x) (call-with-x 2 (lambda () x))) 3)
;=> 3

(((lambda (x) (lambda () x)) 4))
;=> 4
