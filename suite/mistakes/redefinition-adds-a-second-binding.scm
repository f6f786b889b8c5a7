;; Defining a global again changes the one binding that earlier procedures use.
;; tags: r5rs-5.2.1 sicp-4.1.3 mistake

(define x 1)
(define get (lambda () x))
(define x 2)

(get)
;=> 2
