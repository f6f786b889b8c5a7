;; A delaying cons checks its argument count, and car and cdr their argument's type.
;; tags: sicp-4.2.3

(cons 1)
;=> error: arity

(cons 1 2 3)
;=> error: arity

(car (cdr (cons 1 (+ 1 1))))
;=> error: type

(cdr (cdr (cons 1 '())))
;=> error: type
