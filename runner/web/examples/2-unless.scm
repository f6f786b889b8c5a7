;; unless: a conditional as a procedure
;; on: eager,lazy

;; Can a procedure choose which
;; operand is evaluated?
(define (unless done? more last)
  (if done? last more))

(define (sum-to n)
  (unless (= n 0)
          (+ n (sum-to (- n 1)))
          0))

(sum-to 2)
