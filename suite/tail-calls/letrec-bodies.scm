;; The body of a letrec is in tail position.
;; tags: r5rs-3.5 r5rs-4.2.2
;; memory: 128K

(define spin (lambda (n) (if (= n 0) 0 (letrec ((m 1)) (spin (- n m))))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
