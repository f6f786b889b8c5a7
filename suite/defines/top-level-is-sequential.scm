;; No scoping rule applies at top level, even inside begin or eval.
;; tags: sicp-4.1.6 r5rs-5.2.1

(define x 1)

(begin (define y (+ x 1)) (define x 10) (define z (+ x y)) (list x y z))
;=> (10 2 12)

(eval '(begin (define x (+ x 1)) x) user-initial-environment)
;=> 11

(begin (define early (+ late 1)) (define late 1))
;=> error: unbound-variable
