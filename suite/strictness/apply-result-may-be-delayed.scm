;; What a procedure called by apply returns is forced by whoever needs it.
;; tags: sicp-4.2.2 r5rs-6.4

(define (same x) x)
(define (negated x) (same (not x)))

(if (apply negated '(1)) 'yes 'no)
;=> no

(+ 1 (apply (lambda (n) (same (* n 2))) '(4)))
;=> 9

((apply (lambda () (same car)) '()) '(a b))
;=> a
