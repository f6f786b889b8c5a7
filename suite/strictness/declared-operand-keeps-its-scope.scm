;; A declared operand is evaluated in the scope of the call, as that is when it is needed.
;; tags: sicp-4.2.2 ex-4.31 dialect

(define (watch n) ((lambda (bump (x lazy)) (let ((n 100) (before x)) (bump) (list before x)))
                   (lambda () (set! n (+ n 1)))
                   (* n 10)))
;=> _
;=> [syntax=early] error: syntax

(watch 1)
;=> error: syntax
;=> [syntax=early] error: unbound-variable
;=> [order=declared] (10 20)
