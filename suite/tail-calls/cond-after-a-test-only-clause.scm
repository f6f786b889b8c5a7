;; Clauses that follow a test-only or an arrow clause are still in tail position.
;; tags: r5rs-3.5 r5rs-4.2.1
;; memory: 128K

(define spin
  (lambda (n)
    (cond ((= n 0) 0) ((= n 0)) ((= n 0) => spin) (else (spin (- n 1))))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
