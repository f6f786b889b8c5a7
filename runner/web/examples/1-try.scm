;; try: an operand that is never needed
;; on: eager,lazy

;; When n is 0, `try` has no use
;; for the share. Is it computed?
(define (try n share)
  (if (= n 0) 'nobody share))

(try 4 (/ 12 4))
(try 0 (/ 12 0))
