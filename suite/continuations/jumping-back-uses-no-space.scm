;; A loop made by calling a continuation drops the caller's waiting work each round.
;; tags: r5rs-3.5 r5rs-6.4
;; memory: 128K

(define top #f)
(define (spin n)
  (call-with-current-continuation (lambda (k) (set! top k)))
  (set! n (- n 1))
  (if (= n 0) 0 (+ 1 (top #f))))

(spin 6000)
;=> 0
