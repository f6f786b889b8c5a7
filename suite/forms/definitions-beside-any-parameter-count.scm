;; Internal definitions never take the place of a parameter or a rest list.
;; tags: r5rs-5.2.2

((lambda () (define x 1) (list x)))
;=> (1)

((lambda (a) (define x 2) (define y 3) (list a x y)) 1)
;=> (1 2 3)

((lambda (a b) (define x 3) (define y 4) (list a b x y)) 1 2)
;=> (1 2 3 4)

((lambda (a b c d) (define x 5) (list a b c d x)) 1 2 3 4)
;=> (1 2 3 4 5)

((lambda (a . r) (define x 4) (list a r x)) 1 2 3)
;=> (1 (2 3) 4)

((lambda r (define x 1) (define y 2) (list r x y)))
;=> (() 1 2)
