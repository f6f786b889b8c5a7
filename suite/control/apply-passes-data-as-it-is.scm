;; The elements of the list are values already, and are not evaluated again.
;; tags: r5rs-6.4 sicp-4.1.1 mistake

(apply list '(missing (+ 1 2)))
;=> (missing (+ 1 2))

(apply (lambda (x) x) '((car '())))
;=> (car '())

(apply car '((quote a)))
;=> quote

(apply (lambda (x y) y) 'first '(second))
;=> second
