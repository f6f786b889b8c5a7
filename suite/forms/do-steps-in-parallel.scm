;; All the steps of a do are computed from the old values, and the initial values from outside.
;; tags: r5rs-4.2.4

(define i 10)

(do ((i 0 (+ i 1)) (total 0 (+ total i))) ((= i 4) total))
;=> 6

(do ((a 1 b) (b 2 a) (n 0 (+ n 1))) ((= n 3) (list a b)))
;=> (2 1)

(do ((i 0 (+ i 1)) (start i)) ((= i 2) start))
;=> 10

(do ((l '(1 2 3) (cdr l)) (back '() (cons (car l) back))) ((null? l) back))
;=> (3 2 1)

i
;=> 10
