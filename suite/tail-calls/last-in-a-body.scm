;; The last expression of a body of several is in tail position.
;; tags: r5rs-3.5 sicp-5.4.2
;; memory: 128K

(define spin (lambda (n) 1 (if (= n 0) 0 (spin (- n 1)))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
