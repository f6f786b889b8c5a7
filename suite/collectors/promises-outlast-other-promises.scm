;; A promise stays whole while others are made and dropped, also when only `force` holds it.
;; tags: r5rs-1.1 large

(define (twice n work) (if (= n 0) (work) (begin (twice (- n 1) work) (twice (- n 1) work))))
(define (doubled n items) (if (= n 0) items (doubled (- n 1) (append items items))))
(define spare (doubled 7 '(0)))
(define (churn) (twice 9 (lambda () (force (delay (reverse spare))))) 0)
(define (promise-of own) (delay (cons (churn) own)))

(define held (list (promise-of (list 1)) (vector (promise-of (list 2)))))

(force (promise-of (list 3)))
;=> (0 3)

(list (force (car held)) (force (vector-ref (cadr held) 0)) (force (car held)))
;=> ((0 1) (0 2) (0 1))
