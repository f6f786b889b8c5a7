;; A definition among the operands, or in the operator, binds in the frame of the call.
;; tags: sicp-4.1.6 dialect

(define x 'outer)
(define (by-operand) (list 1 (define x 'operand)) x)
(define (by-operator) ((begin (define x 'operator) list)) x)
(define (unreached) (if #f (list (define x 'never))) x)

(by-operand)
;=> operand

(by-operator)
;=> operator

(unreached)
;=> outer
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable

x
;=> outer
