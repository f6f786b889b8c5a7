;; A rest list, and a list that `apply` or `map` is part of the way through, outlive much garbage.
;; tags: r5rs-1.1 large

(define (twice n work) (if (= n 0) (work) (begin (twice (- n 1) work) (twice (- n 1) work))))
(define (doubled n items) (if (= n 0) items (doubled (- n 1) (append items items))))
(define spare (doubled 8 '(0)))
(define (churn) (twice 9 (lambda () (reverse spare))) 0)

((lambda (first . rest) (churn) (cons first rest)) (list 1) (list 2) (list 3))
;=> ((1) (2) (3))

(apply (lambda all (churn) all) (list 4) (list (list 5)))
;=> ((4) (5))

(map (lambda (item) (churn) (cons 0 item)) (list (list 6) (list 7)))
;=> ((0 6) (0 7))
