;; A promise keeps its frame until it is forced, and its value afterwards.
;; tags: r5rs-1.1 large

(define (twice n work) (if (= n 0) (work) (begin (twice (- n 1) work) (twice (- n 1) work))))
(define (doubled n items) (if (= n 0) items (doubled (- n 1) (append items items))))
(define spare (doubled 8 '(0)))
(define (churn) (twice 9 (lambda () (reverse spare))) 0)

(define later (let ((own (list 1 2))) (delay (cons 0 own))))

(begin (churn) (force later) (churn) (force later))
;=> (0 1 2)
