;; Both branches of an if are in tail position.
;; tags: r5rs-3.5 sicp-1.2.1
;; memory: 128K

(define spin (lambda (n) (if (= n 0) 0 (if (= n n) (spin (- n 1)) 1))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
