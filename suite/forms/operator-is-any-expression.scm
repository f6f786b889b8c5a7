;; The operator of a call is evaluated like any other expression.
;; tags: r5rs-4.1.3 sicp-1.1.6 ex-1.4

((if #f + *) 3 4)
;=> 12

((car (list - +)) 3 4)
;=> -1

((cond (#f car) (else cdr)) '(1 2))
;=> (2)

((let ((k 10)) (lambda (n) (* k n))) 3)
;=> 30

((or #f +) 1 2)
;=> 3

((begin car cdr) '(1 . 2))
;=> 2

((((lambda () (lambda () list)))) 1)
;=> (1)
