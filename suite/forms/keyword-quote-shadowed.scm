;; A quote mark is short for a form, so it becomes a call where that name is bound.
;; tags: r5rs-4.1.2 r5rs-4.3

(let ((quote -)) '5)
;=> -5

(let ((quote list) (x 1)) 'x)
;=> (1)

(let ((quasiquote list) (x 2)) `x)
;=> (2)

'x
;=> x
