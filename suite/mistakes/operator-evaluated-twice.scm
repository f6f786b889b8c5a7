;; The operator, and the last expression of a body, are each evaluated once.
;; tags: sicp-4.1.1 r5rs-4.1.3 mistake

(define n 0)

((begin (set! n (+ n 1)) +) 10 20)
;=> 30

n
;=> 1

((begin (set! n (+ n 1)) (lambda (x) x)) 40)
;=> 40

n
;=> 2

((lambda () (begin (set! n (+ n 1)) 50)))
;=> 50

n
;=> 3
