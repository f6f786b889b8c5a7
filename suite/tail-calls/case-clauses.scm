;; The last expression of any case clause is in tail position.
;; tags: r5rs-3.5 r5rs-4.2.1
;; memory: 128K

(define spin (lambda (n) (case n ((0) 0) (else (case 1 ((1) (spin (- n 1))))))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
