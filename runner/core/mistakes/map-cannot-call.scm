;; `map` cannot call a procedure that the program made
;; section: SICP exercise 4.14
;; blames: map

(map (lambda (x) x) (quote (1)))
;=> (1)
;; wrongly: error
