;; The list that map builds holds values, even when its procedure returns a delayed operand.
;; tags: sicp-4.2.2 r5rs-6.4

(define (same x) x)

(define doubled (map (lambda (n) (same (begin (display n) (* n 2)))) '(4)))
;prints "4"

doubled
;=> (8)

(map (lambda (a b) (same (+ a b))) '(1 2) '(10 20))
;=> (11 22)

(length (map (lambda (n) (same (car n))) '(1)))
;=> error: type
