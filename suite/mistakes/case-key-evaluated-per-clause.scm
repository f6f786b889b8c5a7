;; The key of a case is evaluated once, however many clauses are tried.
;; tags: r5rs-4.2.1 mistake

(define n 0)
(define (next!) (set! n (+ n 1)) n)

(case (next!) ((5 6) 'a) ((2) 'b) ((1) 'c) (else 'd))
;=> c

(case (next!) (else 'only))
;=> only

n
;=> 2
