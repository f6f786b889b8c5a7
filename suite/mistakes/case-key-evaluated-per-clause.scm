;; The key of a case is evaluated once, however many clauses are tried.
;; tags: r5rs-4.2.1 mistake

(define n 0)

(case (begin (set! n (+ n 1)) n) ((5 6) 10) ((7) 20) ((1) 30) (else 40))
;=> 30

n
;=> 1
