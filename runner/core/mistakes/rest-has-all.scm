;; a rest parameter gets the required arguments too
;; section: R5RS 4.1.4
;; blames: rest-parameters

((lambda (a . more) more) 1 2 3)
;=> (2 3)
;; wrongly: (1 2 3)
