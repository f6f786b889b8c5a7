;; The last expression of a body is in tail position, after definitions and effects.
;; tags: r5rs-3.5 sicp-5.4.2

(define n 0)
(define (finish) n)
(define (spin)
  (define step 1)
  (set! n (+ n step))
  ((if (< n 6000) spin finish)))

(spin)
;=> 6000
