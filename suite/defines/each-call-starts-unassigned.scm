;; What one call defined is not there for the next.
;; tags: sicp-4.1.6 dialect mistake

(define (f define?) (if define? (define x 'here)) x)

(f #t)
;=> here

(f #f)
;=> error: unbound-variable
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable
