;; An unbound variable is an error in whichever part of a conditional is reached.
;; tags: sicp-4.1.3 r5rs-4.1.1

(if missing 1 2)
;=> error: unbound-variable

(if #f 1 missing)
;=> error: unbound-variable

(cond (#f 1) (missing 2))
;=> error: unbound-variable

(cond (1 => missing))
;=> error: unbound-variable

(case missing (else 1))
;=> error: unbound-variable

(and 1 missing 3)
;=> error: unbound-variable

(or #f missing)
;=> error: unbound-variable
