;; map calls built-in procedures and the program's own alike.
;; tags: r5rs-6.4 sicp-2.2.1 ex-4.14 mistake

(define (scaler k) (lambda (x) (* k x)))

(map car '((a 1) (b 2)))
;=> (a b)

(map (lambda (x) (* x x)) '(1 2 3))
;=> (1 4 9)

(map (scaler 10) '(1 2))
;=> (10 20)

(map car '())
;=> ()

(map (lambda (x) x) '(#f () missing))
;=> (#f () missing)

(map (lambda (row) (map (scaler 2) row)) '((1 2) () (3)))
;=> ((2 4) () (6))
