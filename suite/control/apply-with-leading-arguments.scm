;; Only the last argument of apply is spread.
;; tags: r5rs-6.4

(apply - 20 5 '(3 2))
;=> 10

(apply list 1 2 '())
;=> (1 2)

(apply list '(1) '(2) '((3) 4))
;=> ((1) (2) (3) 4)

(apply cons 'a '(b))
;=> (a . b)
