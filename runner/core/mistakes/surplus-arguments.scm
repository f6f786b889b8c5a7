;; a procedure accepts more arguments than it has parameters
;; section: R5RS 4.1.4
;; blames: missed-arity

((lambda (x) x) 1 2)
;=> error: arity
;; wrongly: 1
