;; The body of a let* is in tail position.
;; tags: r5rs-3.5 r5rs-4.2.2
;; memory: 128K

(define spin (lambda (n) (if (= n 0) 0 (let* ((k n) (m (- k 1))) (spin m)))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
