;; The body of a named let that stands in tail position is in tail position.
;; tags: r5rs-3.5 r5rs-4.2.4
;; memory: 128K

(define spin (lambda (n) (if (= n 0) 0 (let once () (spin (- n 1))))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
