;; The operator inside a delayed operand is looked up when the operand is forced.
;; tags: sicp-4.2.2

(define (same x) x)
(define (step n) (+ n 1))
(define held (same (step 10)))
(define (step n) (- n 1))

held
;=> 11
;=> [order=normal] 9
