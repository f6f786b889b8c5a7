;; A global redefinition can use the value it replaces.
;; tags: r5rs-5.2.1 sicp-4.1.3 mistake

(define n 1)
(define n (+ n 1))

n
;=> 2

(define (get) n)
(define n (* (get) 10))

n
;=> 20

(define car car)

(car '(1 2))
;=> 1
