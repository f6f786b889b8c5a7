;; A name that only begins like a keyword is an ordinary name.
;; tags: sicp-4.1.2 r5rs-2.1 mistake

(define iffy (lambda (a b c) c))
(define define-rate (lambda (a) a))
(define letter (lambda () 5))
(define order (lambda (a b) b))

(iffy 1 2 3)
;=> 3

(define-rate 4)
;=> 4

(letter)
;=> 5

(order 6 7)
;=> 7
