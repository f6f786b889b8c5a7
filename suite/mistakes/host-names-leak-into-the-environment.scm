;; Names that the host's tables or the evaluator itself use mean nothing special.
;; tags: sicp-4.1.3 mistake

(define x 1)

((lambda (parent outer env __proto__) ((lambda () x))) 2 3 4 5)
;=> 1

((lambda (__proto__) ((lambda () __proto__))) 6)
;=> 6

constructor
;=> error: unbound-variable

__proto__
;=> error: unbound-variable

self
;=> error: unbound-variable
