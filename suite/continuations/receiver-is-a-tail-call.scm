;; The receiver is called in tail position.
;; tags: r5rs-3.5 r5rs-6.4
;; memory: 128K

(define (spin n) (if (= n 0) 0 (call-with-current-continuation (lambda (k) (spin (- n 1))))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
