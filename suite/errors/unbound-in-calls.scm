;; An unbound variable is an error alone, as an operator and as an operand that is used.
;; tags: sicp-4.1.3 r5rs-4.1.1

missing
;=> error: unbound-variable

(missing 1)
;=> error: unbound-variable

(+ 1 missing)
;=> error: unbound-variable

(list 1 2 3 4 missing)
;=> error: unbound-variable

((lambda (x) x) missing)
;=> error: unbound-variable

((lambda (a) (lambda (b) 1) b) 1)
;=> error: unbound-variable

`(1 ,missing)
;=> error: unbound-variable
