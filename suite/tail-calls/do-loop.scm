;; A do loops in constant space.
;; tags: r5rs-3.5 r5rs-4.2.4
;; memory: 128K

(define spin (lambda (n) (do ((m n (- m 1))) ((= m 0) 0))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
