;; The call of the receiver in an arrow clause is a tail call.
;; tags: r5rs-3.5 ex-4.5

(define n 0)
(define (spin seen)
  (set! n (+ n 1))
  (cond ((< n 6000) => spin) (else (list seen n))))

(spin #f)
;=> (#t 6000)
