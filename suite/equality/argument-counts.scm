;; The predicates do not supply a missing argument or ignore an extra one.
;; tags: r5rs-6.1

(eq? 'a)
;=> error: arity

(eqv?)
;=> error: arity

(equal? '(1))
;=> error: arity

(not)
;=> error: arity

(not #f #f)
;=> error: arity
