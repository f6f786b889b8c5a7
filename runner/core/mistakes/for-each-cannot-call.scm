;; `for-each` cannot call a procedure that the program made
;; section: SICP exercise 4.14
;; blames: for-each

(for-each (lambda (x) x) (quote (1)))
;=> _
;; wrongly: error
