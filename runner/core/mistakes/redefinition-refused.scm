;; a second `define` of a name is an error
;; section: R5RS 5.2.1
;; blames: define

(define x 1)
(define x 2)
;=> _
;; wrongly: error
