;; The bodies of let, let* and named let follow the same scoping rule as a procedure's.
;; tags: sicp-4.1.6 ex-4.16

(define x 1)

(let ((k 10)) (define y (+ x k)) (define x 2) y)
;=> 11
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] 12

(let* ((j 10) (k (+ j j))) (define y (+ x k)) (define x 2) y)
;=> 21
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] 22

(let loop ((k 30)) (define y (+ x k)) (define x 2) y)
;=> 31
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] 32
