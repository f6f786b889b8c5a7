;; The test of an arrow or test-only clause is evaluated once.
;; tags: ex-4.5 r5rs-4.2.1 mistake

(define n 0)
(define (next!) (set! n (+ n 1)) n)

(cond ((next!) => list))
;=> (1)

(cond ((next!) => (lambda (v) (list v v))))
;=> (2 2)

(cond ((next!)) (else 'no))
;=> 3

n
;=> 3
