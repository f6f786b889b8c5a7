;; the initial values of a named `let` see its name
;; section: SICP exercise 4.8
;; blames: named-let
;; within: named-let-leaks

(define again 1)
(let again ((n again)) (eq? n 1))
;=> #t
;; wrongly: #f
