;; A name that only begins like a keyword is an ordinary name.
;; tags: sicp-4.1.2 r5rs-2.1 mistake

(define (iffy a b) (list a b))
(define (define-rate a) (* a 2))
(define (letter) 'q)
(define (order a b) (list b a))

(iffy #f 2)
;=> (#f 2)

(define-rate 4)
;=> 8

(letter)
;=> q

(order 1 2)
;=> (2 1)

(let ((elsewhere #f)) (cond (elsewhere 1) (else 2)))
;=> 2
