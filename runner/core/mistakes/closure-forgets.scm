;; a procedure loses the local variables that were around it
;; section: SICP 3.2.1
;; blames: closures

(define x 1)
(define get (lambda () x))
((lambda (x) (get)) 2)
(((lambda (y) (lambda () y)) 3))
;=> 3
;; wrongly: error
