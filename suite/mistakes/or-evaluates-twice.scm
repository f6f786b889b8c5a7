;; The operand that decides an or is evaluated once.
;; tags: ex-4.4 r5rs-4.2.1 mistake

(define n 0)
(define (next!) (set! n (+ n 1)) n)

(or (next!) 'unused)
;=> 1

(or #f (next!) 'unused)
;=> 2

(or #f (next!))
;=> 3

(and 1 (next!))
;=> 4

n
;=> 4
