;; `set!` of a name that is not bound is no error
;; section: R5RS 4.1.6
;; blames: missed-unbound-variable

(set! never-defined 1)
;=> error: unbound-variable
;; wrongly: any value
