;; A procedure made by eval follows the same scoping rule, and eval defines only globals.
;; tags: sicp-4.1.6 r5rs-6.5

(define x 1)
(define (f) (eval '(define x 2) user-initial-environment) x)

(f)
;=> 2

x
;=> 2

(eval '((lambda () (define y x) (define x 3) y)) user-initial-environment)
;=> 2
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] 3
