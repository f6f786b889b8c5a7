;; Clauses that follow a test-only or an arrow clause are still in tail position.
;; tags: r5rs-3.5 r5rs-4.2.1

(define n 0)
(define (spin)
  (set! n (+ n 1))
  (cond ((and (= n 6000) n)) (#f => car) (else (spin))))

(spin)
;=> 6000
