;; Errors inside eval keep their kinds, and its second argument must be an environment.
;; tags: r5rs-6.5

(define env (scheme-report-environment 5))

(eval 'missing env)
;=> error: unbound-variable

(eval '(car 1) env)
;=> error: type

(eval '(1 2) env)
;=> error: not-a-procedure

(eval '(if) env)
;=> error: syntax

(eval '(+ 1 . 2) env)
;=> error: syntax

(eval '(+ 1 2) 'nowhere)
;=> error: type
