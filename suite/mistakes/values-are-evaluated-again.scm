;; A value that looks like code stays data when it is stored, passed or returned.
;; tags: sicp-4.1.1 r5rs-4.1.1 mistake

(define x 1)
(define code (quote (x 2)))
(define id (lambda (v) v))

code
;=> (x 2)

(id code)
;=> (x 2)

(id (id (quote x)))
;=> x
