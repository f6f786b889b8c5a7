;; A definition in an operand that is never forced never runs.
;; tags: sicp-4.1.6 sicp-4.2.2 dialect

(define x 'outer)
(define (ignore operand) 'ignored)
(define (use operand) (if operand 'used 'used))
(define (f callee) (callee (define x 'inner)) x)

(f use)
;=> inner

(f ignore)
;=> inner
;=> [order=normal] outer
;=> [order=normal defines=scan-out|letrec|simultaneous] error: unassigned-variable
