;; A compound procedure prints its parameters and its body as they were written.
;; tags: sicp-4.1.4 dialect

(define (twice x) (display x) (let ((y x)) (+ y y)))
(define (nested) (define a 1) a)

(lambda (x) (* x x))
;=> (compound-procedure (x) ((* x x)) <procedure-env>)

twice
;=> (compound-procedure (x) ((display x) (let ((y x)) (+ y y))) <procedure-env>)

nested
;=> (compound-procedure () ((define a 1) a) <procedure-env>)

(lambda (a . more) more)
;=> (compound-procedure (a . more) (more) <procedure-env>)

(list car (lambda all 1))
;=> ((primitive car) (compound-procedure all (1) <procedure-env>))
