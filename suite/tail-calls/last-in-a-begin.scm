;; The last expression of a begin is in tail position, however deeply begins nest.
;; tags: r5rs-3.5 r5rs-4.2.3
;; memory: 128K

(define spin (lambda (n) (if (= n 0) 0 (begin 1 (begin (spin (- n 1)))))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
