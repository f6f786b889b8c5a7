;; A value that is only an operand, an operator or a binding of a call in progress outlives much garbage.
;; tags: r5rs-1.1 large

(define (twice n work) (if (= n 0) (work) (begin (twice (- n 1) work) (twice (- n 1) work))))
(define (doubled n items) (if (= n 0) items (doubled (- n 1) (append items items))))
(define spare (doubled 8 '(0)))
(define (churn) (twice 9 (lambda () (reverse spare))) 0)

(list (list 1 2) (churn) (list 3 4))
;=> ((1 2) 0 (3 4))

((let ((own (list 5))) (lambda (x) (cons x own))) (churn))
;=> (0 5)

(let ((a (list 6)) (b (churn)) (c (list 7))) (list a b c))
;=> ((6) 0 (7))
