;; an internal name can be read before its definition has given it a value
;; section: SICP 4.1.6
;; blames: missed-unassigned-variable
;; tags: allowed

((lambda () (define a b) (define b 1) (if a 1 2)))
;=> error: unbound-variable
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] 1
;; wrongly: any value
