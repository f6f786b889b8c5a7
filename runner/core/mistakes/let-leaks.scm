;; a `let` binds its variables in the frame around it
;; section: SICP exercise 4.6
;; blames: let

(define x 1)
(let ((x 2)) x)
x
;=> 1
;; wrongly: 2
