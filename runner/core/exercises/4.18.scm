;; all values computed before any is assigned
;; for: applicative amb
;; untouched: 2

((lambda () (define a 1) (define b (+ 1 1)) b))
((lambda () (define a 1) (define b (+ a 1)) b))
;=> error: unassigned-variable
((lambda () (define b (+ a 1)) (define a 1) b))
;=> error: unassigned-variable
