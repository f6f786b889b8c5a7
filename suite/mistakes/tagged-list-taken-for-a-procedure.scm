;; Lists that look like an evaluator's own records are ordinary data.
;; tags: sicp-4.1.3 r5rs-3.2 mistake

(define (id x) x)

(id '(thunk (car 1) ()))
;=> (thunk (car 1) ())

(car (id '(evaluated-thunk 5)))
;=> evaluated-thunk

(procedure? '(procedure (x) (x) ()))
;=> #f

(list (pair? id) (pair? car))
;=> (#f #f)

((list 'primitive car) '(1))
;=> error: not-a-procedure
