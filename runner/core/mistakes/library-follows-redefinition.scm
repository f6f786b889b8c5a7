;; defining a built-in's name again changes other built-ins
;; section: R5RS 6
;; blames: spelling names

(map - (quote (1 2)))
(define cdr 0)
(map - (quote (1 2)))
;=> (-1 -2)
;; wrongly: anything
