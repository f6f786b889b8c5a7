;; The body of a letrec follows the same scoping rule as a procedure's.
;; tags: sicp-4.1.6 ex-4.20

(define x 1)

(letrec ((k 10)) (define y (+ x k)) (define x 2) y)
;=> 11
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] 12

(letrec* ((k 20)) (define y (+ x k)) (define x 2) y)
;=> 21
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] 22
