;; Each argument reaches its own parameter, for every count from zero to nine.
;; tags: r5rs-4.1.4

((lambda () (list)))
;=> ()

((lambda (a) (list a)) 1)
;=> (1)

((lambda (a b) (list b a)) 1 2)
;=> (2 1)

((lambda (a b c) (list c b a)) 1 2 3)
;=> (3 2 1)

((lambda (a b c d) (list d c b a)) 1 2 3 4)
;=> (4 3 2 1)

((lambda (a b c d e) (list e d c b a)) 1 2 3 4 5)
;=> (5 4 3 2 1)

((lambda (a b c d e f) (list f e d c b a)) 1 2 3 4 5 6)
;=> (6 5 4 3 2 1)

((lambda (a b c d e f g) (list g f e d c b a)) 1 2 3 4 5 6 7)
;=> (7 6 5 4 3 2 1)

((lambda (a b c d e f g h) (list h g f e d c b a)) 1 2 3 4 5 6 7 8)
;=> (8 7 6 5 4 3 2 1)

((lambda (a b c d e f g h i) (list i h g f e d c b a)) 1 2 3 4 5 6 7 8 9)
;=> (9 8 7 6 5 4 3 2 1)
