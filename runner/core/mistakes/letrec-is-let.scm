;; the values of a `letrec` do not see its variables
;; section: SICP exercise 4.20
;; blames: letrec

(define x 1)
(letrec ((get (lambda () x)) (x 2)) (get))
;=> 2
;; wrongly: 1
