;; An operand in the middle or at the end of an and or an or is evaluated once.
;; tags: r5rs-4.2.1 ex-4.4 mistake

(define n 0)
(define (next!) (set! n (+ n 1)) n)

(or #f (next!) 9)
;=> 1

(or #f (next!))
;=> 2

(and (next!) (next!))
;=> 4

n
;=> 4
