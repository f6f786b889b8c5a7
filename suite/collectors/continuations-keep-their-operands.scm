;; A continuation keeps the operands that were waiting when it was captured.
;; tags: r5rs-1.1 large

(define (twice n work) (if (= n 0) (work) (begin (twice (- n 1) work) (twice (- n 1) work))))
(define (doubled n items) (if (= n 0) items (doubled (- n 1) (append items items))))
(define spare (doubled 8 '(0)))
(define (churn) (twice 9 (lambda () (reverse spare))) 0)

(let ((again #f) (rounds 0) (got #f))
  (set! got (list (list 1) (call-with-current-continuation (lambda (k) (set! again k) 0)) (list 2)))
  (set! rounds (+ rounds 1))
  (if (< rounds 2) (begin (churn) (again (list 9))) got))
;=> ((1) (9) (2))
