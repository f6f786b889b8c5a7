;; Exercise 4.19: three answers
;; on: eager,eager+defines=scan-out,eager+defines=simultaneous

;; Which rate goes into the tax:
;; outer, inner, or neither?
(define rate 2)

(define (bill price)
  (define tax (* rate price))
  (define rate 3)
  (+ price tax))

(bill 10)
