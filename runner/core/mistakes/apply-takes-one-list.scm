;; `apply` takes no arguments before the list
;; section: R5RS 6.4
;; blames: apply

(apply + (quote (1 2)))
(apply + 1 (quote (2)))
;=> 3
;; wrongly: anything
