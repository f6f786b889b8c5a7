;; A value that looks like code stays data when it is stored, passed or returned.
;; tags: sicp-4.1.1 r5rs-4.1.1 mistake

(define x 1)
(define code '(+ 1 2))
(define (id v) v)

code
;=> (+ 1 2)

(id (id 'x))
;=> x

(let ((v code)) v)
;=> (+ 1 2)

(or code 'no)
;=> (+ 1 2)

(cond (code => id))
;=> (+ 1 2)

(map id '(x (car x)))
;=> (x (car x))
