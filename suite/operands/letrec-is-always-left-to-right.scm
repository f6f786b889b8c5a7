;; The values of a letrec are not operands, so operand order does not move them.
;; tags: r5rs-4.2.2 ex-4.20 dialect

(letrec ((a (begin (display 1) 'a)) (b (begin (display 2) 'b))) (list a b))
;prints "12"
;=> (a b)

(letrec* ((a (begin (display 1) 'a)) (b (begin (display 2) 'b))) (list a b))
;prints "12"
;=> (a b)
