;; No predicate can tell a delayed operand from its value.
;; tags: sicp-4.2.2 mistake

(define (kind x)
  (cond ((pair? x) 'pair) ((procedure? x) 'procedure) ((null? x) 'null) ((not x) 'untrue) (else 'other)))

(kind (+ 1 2))
;=> other

(kind (cdr '(1)))
;=> null

(kind (= 1 2))
;=> untrue

(kind (lambda () 1))
;=> procedure

(kind '(thunk 1 2))
;=> pair
