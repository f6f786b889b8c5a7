;; a definition inside `begin` does not outlast it
;; section: R5RS 5.2.1
;; blames: begin

(begin (define x 1))
x
;=> 1
;; wrongly: error
