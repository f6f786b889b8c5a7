;; cons joins any two values; its second need not be a list.
;; tags: r5rs-6.3.2 sicp-2.1.1 mistake

(cons 1 2)
;=> (1 . 2)

(cons 1 '())
;=> (1)

(cons '(1) '(2 3))
;=> ((1) 2 3)

(cons '() '())
;=> (())

(cons 1 (cons 2 3))
;=> (1 2 . 3)

(cdr (cons 1 2))
;=> 2

(car (cons '(a) 2))
;=> (a)
