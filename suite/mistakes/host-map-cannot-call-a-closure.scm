;; Map and for-each call the program's own procedures as well as built-ins.
;; tags: ex-4.14 r5rs-6.4 mistake

(define (scale k l) (map (lambda (n) (* k n)) l))

(map car '((1) (2)))
;=> (1 2)

(scale 3 '(1 2))
;=> (3 6)

(map (lambda (a b) (- a b)) '(5 7) '(1 2))
;=> (4 5)

(map (lambda (row) (scale 2 row)) '((1) (2 3)))
;=> ((2) (4 6))

(map (lambda (f) (f 4)) (list - (lambda (n) (* n n))))
;=> (-4 16)

(begin (for-each (lambda (n) (display n)) '(1 2)) 'done)
;prints "12"
;=> done
