;; The last expression of a when or an unless is in tail position.
;; tags: r5rs-3.5
;; memory: 128K

(define spin
  (lambda (n)
    (if (= n 0) 0 (when (= n n) 1 (unless (= n 0) 1 (spin (- n 1)))))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
