;; map visits the elements in order, whatever the order of operands.
;; tags: r5rs-6.4 dialect

(define total 0)

(map (lambda (x) (set! total (+ total x)) total) '(1 10 100))
;=> (1 11 111)

(map (lambda (a b) (display a) b) '(x y z) '(1 2 3))
;prints "xyz"
;=> (1 2 3)
