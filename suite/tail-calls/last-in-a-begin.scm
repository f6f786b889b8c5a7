;; The last expression of a begin is in tail position, however deeply begins nest.
;; tags: r5rs-3.5 r5rs-4.2.3

(define n 0)
(define (spin) (if (= n 6000) n (begin (set! n (+ n 1)) (begin 'idle (begin (spin))))))

(spin)
;=> 6000
