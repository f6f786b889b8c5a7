;; A tail call need not name its procedure: it may be made on the spot.
;; tags: r5rs-3.5
;; memory: 128K

(define make (lambda () (lambda (m) (spin m))))
(define spin (lambda (n) (if (= n 0) 0 ((make) (- n 1)))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
