;; a procedure sees its caller's variables, not those where it was made
;; section: SICP 3.2.1
;; blames: closures names

(define x 1)
(define get (lambda () x))
((lambda (x) (get)) 2)
;=> 1
;; wrongly: 2
