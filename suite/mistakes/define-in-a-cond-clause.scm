;; A definition in a cond clause joins the procedure's frame, as in the book's evaluator.
;; tags: sicp-4.1.2 sicp-4.1.6 dialect mistake

(define r 1)

((lambda () (cond (#t (define r 2))) r))
;=> 2

((lambda () (cond (#f 0) (else (define r 3) r))))
;=> 3

r
;=> 1
