;; A definition in a cond clause joins the procedure's frame, as in the book's evaluator.
;; tags: sicp-4.1.2 sicp-4.1.6 dialect mistake

(define r 'global)
(define (describe n)
  (cond ((< n 0) (define r (- n)) (list 'minus r))
        (else (define (twice) (* 2 n)) (list 'plus (twice)))))
(define (outlives) (cond (#t (define r 'local))) r)

(describe -3)
;=> (minus 3)

(describe 4)
;=> (plus 8)

(outlives)
;=> local

r
;=> global
