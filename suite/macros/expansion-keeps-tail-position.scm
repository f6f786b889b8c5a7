;; A call that a macro puts in tail position uses no space.
;; tags: r5rs-3.5 r5rs-4.3.2
;; memory: 128K

(define-syntax if-zero (syntax-rules () ((_ n a b) (if (= n 0) a b))))
(define (spin n) (if-zero n 0 (spin (- n 1))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
