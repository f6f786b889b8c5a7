;; The last operand of an and is in tail position.
;; tags: r5rs-3.5 ex-4.4
;; memory: 128K

(define spin (lambda (n) (if (= n 0) 0 (and (= n n) (and (spin (- n 1)))))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
