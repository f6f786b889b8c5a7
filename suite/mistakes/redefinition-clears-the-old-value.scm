;; A global redefinition can use the value it replaces.
;; tags: r5rs-5.2.1 sicp-4.1.3 mistake

(define n 1)
(define n (+ n 1))

n
;=> 2

(define get (lambda () n))
(define n (+ (get) 10))

n
;=> 12

(define + +)

(+ 1 2)
;=> 3
