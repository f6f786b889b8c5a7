;; eval is a procedure like any other, and may be called by what it runs.
;; tags: r5rs-6.5 sicp-4.1.5

(define env user-initial-environment)

(eval '(eval '(+ 1 2) env) env)
;=> 3

(eval (eval '(list '* 2 3) env) env)
;=> 6

(map eval '((+ 1 1) 'b) (list env env))
;=> (2 b)

(apply eval (list '(- 5) env))
;=> -5
