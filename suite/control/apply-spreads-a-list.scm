;; apply calls any procedure with the elements of a list.
;; tags: r5rs-6.4 sicp-2.4.3

(apply + '(1 2 3))
;=> 6

(apply * '())
;=> 1

(apply (lambda (a b) (- a b)) '(9 4))
;=> 5

(apply (lambda () 'none) '())
;=> none

(apply (lambda (a . more) (list a more)) '(1 2 3))
;=> (1 (2 3))

(apply - (cons (+ 4 4) (cons 3 '())))
;=> 5
