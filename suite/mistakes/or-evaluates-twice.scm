;; The operand that decides an or is evaluated once.
;; tags: ex-4.4 r5rs-4.2.1 mistake

(define n 0)

(or (begin (set! n (+ n 1)) n) 9)
;=> 1

n
;=> 1
