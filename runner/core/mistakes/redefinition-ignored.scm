;; a second `define` of a name does not replace the first
;; section: R5RS 5.2.1
;; blames: define

(define x 1)
(define x 2)
x
;=> 2
;; wrongly: 1
