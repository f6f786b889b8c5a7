;; An operator that comes back from a call as a delayed operand is forced before it is applied.
;; tags: sicp-4.2.2 ex-4.28

(define (pick first? f g) (if first? f g))

((pick #t + -) 5 3)
;=> 8

(((pick #f 0 pick) #f + *) 5 3)
;=> 15

((pick #t (lambda (a b) a) nowhere) 5 3)
;=> error: unbound-variable
;=> [order=normal] 5
