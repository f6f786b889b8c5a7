;; The test of an arrow clause is evaluated once.
;; tags: ex-4.5 r5rs-4.2.1 mistake

(define n 0)

(cond ((begin (set! n (+ n 1)) n) => (lambda (v) v)))
;=> 1

n
;=> 1
