;; a rest parameter cannot be empty
;; section: R5RS 4.1.4
;; blames: rest-parameters

((lambda (a . more) a) 1)
;=> 1
;; wrongly: error
