;; a `letrec` variable can be read before it has its value
;; section: R5RS 4.2.2
;; blames: missed-unassigned-variable
;; tags: allowed

(letrec ((a b) (b 1)) (if a 1 2))
;=> error: unassigned-variable
;; wrongly: any value
