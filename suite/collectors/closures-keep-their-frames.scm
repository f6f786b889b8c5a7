;; A frame that only a closure refers to outlives much garbage, and so do the frames around it.
;; tags: r5rs-1.1 large

(define (twice n work) (if (= n 0) (work) (begin (twice (- n 1) work) (twice (- n 1) work))))
(define (doubled n items) (if (= n 0) items (doubled (- n 1) (append items items))))
(define spare (doubled 8 '(0)))
(define (churn) (twice 9 (lambda () (reverse spare))) 0)

(define (nest a) (lambda (b) (lambda () (set! b (append a b)) b)))
(define kept ((nest (list 1 2)) (list 3)))

(begin (kept) (churn) (kept))
;=> (1 2 1 2 3)
