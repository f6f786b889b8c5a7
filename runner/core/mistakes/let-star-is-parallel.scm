;; the values of a `let*` do not see its earlier variables
;; section: SICP exercise 4.7
;; blames: let*

(define x 1)
(let* ((x 2) (y x)) y)
;=> 2
;; wrongly: 1
