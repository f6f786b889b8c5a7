;; The plain fixed-point combinator returns only in normal order.
;; tags: sicp-4.2.1 ex-4.21
;; steps: 3000

(define (fix f) ((lambda (x) (f (x x))) (lambda (x) (f (x x)))))
(define (sum-step self) (lambda (n) (if (= n 0) 0 (+ n (self (- n 1))))))

((fix sum-step) 4)
;=> error: limit
;=> [order=normal] 10

(fix (lambda (self) 'constant))
;=> error: limit
;=> [order=normal] constant
