;; An error in an evaluated expression keeps its kind and ends the form that called eval.
;; tags: r5rs-6.5 sicp-4.1.5

(define (run x) (eval x user-initial-environment) (display "survived"))

(run 'missing)
;=> error: unbound-variable

(run '(1 2))
;=> error: not-a-procedure

(run '((lambda (x) x)))
;=> error: arity

(run '(car 1))
;=> error: type

(run '(if))
;=> error: syntax

(run '(letrec ((a (+ a 1))) a))
;=> error: unassigned-variable

(run '(run '(/ 1 0)))
;=> error: division-by-zero
