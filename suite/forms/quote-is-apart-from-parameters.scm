;; A parameter does not reach into a quotation, and a quoted argument does not become a variable.
;; tags: r5rs-4.1.2 sicp-1.1.5 mistake

((lambda (x) '(x)) 1)
;=> (x)

(((lambda (x) (lambda (y) x)) 'y) 2)
;=> y
