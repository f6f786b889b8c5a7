;; Names that the host's tables or the evaluator itself use mean nothing special.
;; tags: sicp-4.1.3 mistake

(define (f parent outer env __proto__) ((lambda () (list parent outer env __proto__))))

(f 1 2 3 4)
;=> (1 2 3 4)

constructor
;=> error: unbound-variable

__proto__
;=> error: unbound-variable

self
;=> error: unbound-variable
