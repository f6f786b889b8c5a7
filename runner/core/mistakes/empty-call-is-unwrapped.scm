;; a call with no operands gives the procedure instead of calling it
;; section: R5RS 4.1.3
;; blames: empty-calls

((lambda (x) x) 1)
(eq? ((lambda () 1)) 1)
;=> #t
;; wrongly: #f
