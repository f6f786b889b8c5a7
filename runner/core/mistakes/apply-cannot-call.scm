;; `apply` cannot call a procedure that the program made
;; section: SICP exercise 4.14
;; blames: apply

(apply (lambda (x) x) (quote (1)))
;=> 1
;; wrongly: error
