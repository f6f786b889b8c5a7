;; the values of a `let` see its earlier variables, as in `let*`
;; section: SICP exercise 4.6
;; blames: let

(define x 1)
(let ((x 2) (y x)) y)
;=> 1
;; wrongly: 2
