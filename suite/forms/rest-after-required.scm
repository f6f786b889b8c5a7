;; A dotted parameter takes what is left after the required ones.
;; tags: r5rs-4.1.4 sicp-2.2.1 ex-2.20

(define (one a . more) (list a more))
(define (five a b c d e . more) (list e d c b a more))

(one 1)
;=> (1 ())

(one 1 2)
;=> (1 (2))

(one 1 2 3 4)
;=> (1 (2 3 4))

((lambda (a b . more) (list more b a)) 1 2 3)
;=> ((3) 2 1)

(five 1 2 3 4 5)
;=> (5 4 3 2 1 ())

(five 1 2 3 4 5 6 7)
;=> (5 4 3 2 1 (6 7))
