;; List procedures check how many arguments they were given.
;; tags: r5rs-6.3.2

(cons 1)
;=> error: arity

(cons 1 2 3)
;=> error: arity

(car)
;=> error: arity

(cdr '(1) '(2))
;=> error: arity

(null?)
;=> error: arity

(list-ref '(a))
;=> error: arity

(set-car! (list 1))
;=> error: arity
