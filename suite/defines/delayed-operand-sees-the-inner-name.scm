;; Normal order gives the simultaneous answer when the early read is a delayed operand.
;; tags: sicp-4.1.6 sicp-4.2.2 ex-4.19

(define (same x) x)
(define size 1)
(define (f)
  (define copy (same size))
  (define size 50)
  (+ copy size))

(f)
;=> 51
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] 100
;=> [order=normal] 100
