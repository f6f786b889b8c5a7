;; An object that has outlived much garbage is then given the only reference to a new one.
;; tags: r5rs-1.1 large

(define (twice n work) (if (= n 0) (work) (begin (twice (- n 1) work) (twice (- n 1) work))))
(define (doubled n items) (if (= n 0) items (doubled (- n 1) (append items items))))
(define spare (doubled 8 '(0)))
(define (churn) (twice 9 (lambda () (reverse spare))) 0)

(define pair (cons 0 0))
(define cells (make-vector 2 0))
(churn)

(begin (set-cdr! pair (list 1 2)) (vector-set! cells 1 (vector (list 3))) (churn) (list pair cells))
;=> ((0 1 2) #(0 #((3))))
