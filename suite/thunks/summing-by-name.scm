;; An operand that is evaluated at each use can follow a loop variable, as in Algol 60.
;; tags: sicp-4.2.2 ex-4.29

(define i 10)
(define (sum-three term)
  (define total 0)
  (define (add! k) (set! i k) (set! total (+ total term)))
  (add! 1) (add! 2) (add! 3)
  total)

(sum-three (* i i))
;=> 300
;=> [order=normal] 3
;=> [memo=off] 14
