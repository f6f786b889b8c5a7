;; a name that is not bound is no error
;; section: SICP 4.1.3
;; blames: missed-unbound-variable

never-defined
;=> error: unbound-variable
;; wrongly: any value
