;; The last operand of an or is in tail position.
;; tags: r5rs-3.5 ex-4.4
;; memory: 128K

(define spin (lambda (n) (if (= n 0) 0 (or (= n 0) (or (spin (- n 1)))))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
