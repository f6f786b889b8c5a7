;; Let, or and an arrow clause do not evaluate a value that looks like code.
;; tags: sicp-4.1.2 ex-4.4 ex-4.5 mistake

(define code '(+ 1 2))

(let ((v code)) v)
;=> (+ 1 2)

(or code 4)
;=> (+ 1 2)

(cond (code => (lambda (v) v)))
;=> (+ 1 2)
