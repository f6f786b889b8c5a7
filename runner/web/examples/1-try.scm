;; try: an operand that is never needed
;; on: eager,analyzing,lazy

;; When the first argument is 0, `try` has
;; no use for the second. Is it evaluated?
(define (try divisor result)
  (if (= divisor 0) 'refused result))

(try 4 (/ 12 4))

(try 0 (/ 12 0))
