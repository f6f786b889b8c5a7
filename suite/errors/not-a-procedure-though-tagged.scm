;; A list that looks like an evaluator's record of a procedure is not one.
;; tags: sicp-4.1.4 r5rs-3.2 mistake

(procedure? '(procedure (x) (x) ()))
;=> #f

((list 'primitive car) '(1))
;=> error: not-a-procedure
