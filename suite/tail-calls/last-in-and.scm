;; The last operand of an and is in tail position.
;; tags: r5rs-3.5 ex-4.4

(define n 0)
(define (spin) (set! n (+ n 1)) (and #t (< n 6000) (and (spin))))

(spin)
;=> #f

n
;=> 6000
