;; Lists that look like an evaluator's own records are ordinary data.
;; tags: sicp-4.1.3 r5rs-3.2 mistake

((lambda (x) x) (quote (thunk 1 ())))
;=> (thunk 1 ())

((lambda (x) x) (quote (evaluated-thunk 2)))
;=> (evaluated-thunk 2)

((quote (procedure (x) (x) ())) 3)
;=> error: not-a-procedure
