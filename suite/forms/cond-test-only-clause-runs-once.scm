;; The test of a clause with no body is not evaluated again for its value.
;; tags: r5rs-4.2.1 mistake

(define n 0)

(cond ((begin (set! n (+ n 1)) n)) (else 0))
;=> 1

n
;=> 1
