;; A procedure that hands back a delayed operand still gives a built-in a plain value.
;; tags: sicp-4.2.2 r5rs-6.4

(define (same x) x)

(filter (lambda (n) (same (> n 1))) '(1 2 3))
;=> (2 3)

(apply + (map (lambda (n) (same (* n 2))) '(1 2)))
;=> 6

(fold-left (lambda (total n) (same (+ total n))) 0 '(1 2 3))
;=> 6

(+ 1 (force (delay (same (+ 1 1)))))
;=> 3
