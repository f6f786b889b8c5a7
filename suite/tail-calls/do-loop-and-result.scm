;; The last result of a do is in tail position.
;; tags: r5rs-3.5 r5rs-4.2.4
;; memory: 128K

(define spin (lambda (n) (if (= n 0) 0 (do () ((= n n) (spin (- n 1)))))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
