;; A name in an operand is not replaced again because a pattern variable is spelled the same.
;; tags: r5rs-4.3.2

(define-syntax flip (syntax-rules () ((_ a b) '(b a))))

(flip b (a b))
;=> ((a b) b)
