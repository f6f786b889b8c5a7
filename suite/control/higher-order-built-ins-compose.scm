;; apply and map can be given to themselves and to each other.
;; tags: r5rs-6.4 ex-2.37

(apply map list '((1 2 3) (4 5 6)))
;=> ((1 4) (2 5) (3 6))

(apply apply (list + 1 '(2 3)))
;=> 6

(map apply (list + - (lambda (a b) b)) '((1 2) (1 2) (1 2)))
;=> (3 -1 2)

(map map (list car cdr) '(((1 2)) ((3 4))))
;=> ((1) ((4)))
