;; unless: a conditional as a procedure
;; on: eager,lazy

;; A procedure cannot keep its operands
;; from being evaluated, or can it?
(define (unless stop? go-on otherwise)
  (if stop? otherwise go-on))

(define (sum-to n)
  (unless (= n 0)
          (+ n (sum-to (- n 1)))
          0))

(sum-to 2)
