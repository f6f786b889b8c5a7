;; Call-with-values calls its consumer in tail position.
;; tags: r5rs-3.5 r5rs-6.4
;; memory: 128K

(define (spin n)
  (if (= n 0) 0 (call-with-values (lambda () (values n 1)) (lambda (a b) (spin (- a b))))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
