;; The operands of apply run in operand order, and the arguments it passes stay in place.
;; tags: r5rs-6.4 ex-4.1

(define (say x) (display x) x)

(apply list (say 1) (say 2) (list (say 3) (say 4)))
;prints "1234"
;prints [operands=right-to-left] "4321"
;=> (1 2 3 4)

(apply (lambda (a b . more) (list more b a)) '(1 2 3 4))
;=> ((3 4) 2 1)
