;; a procedure accepts fewer arguments than it has parameters
;; section: R5RS 4.1.4
;; blames: missed-arity

((lambda (x y) x) 1)
;=> error: arity
;; wrongly: 1
