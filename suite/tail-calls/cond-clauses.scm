;; The last expression of any cond clause is in tail position.
;; tags: r5rs-3.5 r5rs-4.2.1

(define n 0)
(define (spin)
  (cond ((< n 5000) (set! n (+ n 1)) (spin))
        ((= n 10000) n)
        (else (set! n (+ n 1)) (spin))))

(spin)
;=> 10000
