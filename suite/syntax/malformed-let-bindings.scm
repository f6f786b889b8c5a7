;; Each let binding is a list of one name and one expression.
;; tags: sicp-4.1.7 r5rs-4.2.2 ex-4.6 mistake dialect

(if #t 'fine (let (x 1) x))
;=> fine
;=> [syntax=early] error: syntax

(let (x 1) x)
;=> error: syntax

(let ((x 1 2)) x)
;=> error: syntax

(let ((1 2)) 3)
;=> error: syntax

(let ((x (display "never")) (x 2)) x)
;=> error: syntax

(let ((x 1) . 2) x)
;=> error: syntax
