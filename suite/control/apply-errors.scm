;; apply needs a procedure, a proper list at the end, and the right count.
;; tags: r5rs-6.4

(apply 5 '(1))
;=> error: not-a-procedure

(apply '+ '(1 2))
;=> error: not-a-procedure

(apply + 1 2)
;=> error: type

(apply + '(1 . 2))
;=> error: type

(apply (lambda (x) x) '(1 2))
;=> error: arity

(apply cons '(1))
;=> error: arity

(apply)
;=> error: arity
