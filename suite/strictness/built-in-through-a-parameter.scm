;; Whether operands are delayed depends on the procedure that is called, not on how the call is written.
;; tags: sicp-4.2.2

(define (call-with-bad-operand f) (f 1 (car '())))

(call-with-bad-operand (lambda (a b) a))
;=> error: type
;=> [order=normal] 1

(call-with-bad-operand list)
;=> error: type

(call-with-bad-operand (lambda (a b) 'again))
;=> error: type
;=> [order=normal] again
