;; A keyword used as a variable is unbound.
;; tags: sicp-4.2.1 ex-4.26 dialect

if
;=> error: unbound-variable

(map and '(1) '(2))
;=> error: unbound-variable

(list else)
;=> error: unbound-variable

((lambda () lambda))
;=> error: unbound-variable

(set! cond 1)
;=> error: unbound-variable

(cond (#t 'still-a-form))
;=> still-a-form
