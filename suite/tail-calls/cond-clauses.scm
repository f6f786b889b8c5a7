;; The last expression of any cond clause is in tail position.
;; tags: r5rs-3.5 r5rs-4.2.1
;; memory: 128K

(define spin
  (lambda (n)
    (cond ((= n 0) 0) ((= n n) (cond ((= n 0) 1) (else (spin (- n 1))))))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
