;; Applicative order evaluates the operands before it finds that the operator is data.
;; tags: sicp-4.1.1 sicp-4.2.2 dialect

(5 (display "operand"))
;prints "operand"
;prints [order=normal] ""
;=> error: not-a-procedure

(5 (car '()))
;=> error: type
;=> [order=normal] error: not-a-procedure
