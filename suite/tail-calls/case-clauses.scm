;; The last expression of any case clause is in tail position.
;; tags: r5rs-3.5 r5rs-4.2.1

(define n 0)
(define (spin)
  (case (if (= n 10000) 'stop (< n 5000))
    ((#t) (set! n (+ n 1)) (spin))
    ((stop) n)
    (else (set! n (+ n 1)) (spin))))

(spin)
;=> 10000
