;; Numeric procedures check how many arguments they were given.
;; tags: r5rs-6.2.5

(-)
;=> error: arity

(/)
;=> error: arity

(max)
;=> error: arity

(abs 1 2)
;=> error: arity

(quotient 7)
;=> error: arity

(modulo 7 2 1)
;=> error: arity

(atan 1 2 3)
;=> error: arity
