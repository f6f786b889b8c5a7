;; The last operand of an or is in tail position.
;; tags: r5rs-3.5 ex-4.4

(define n 0)
(define (spin) (set! n (+ n 1)) (or #f (= n 6000) (or (spin))))

(spin)
;=> #t

n
;=> 6000
