;; The variables of a repeated pattern can be used apart, together and more than once.
;; tags: r5rs-4.3.2

(define-syntax columns (syntax-rules () ((_ (a b) ...) '((a ...) (b ...) ((b a) ...)))))

(columns (x 1) (y 2))
;=> ((x y) (1 2) ((1 x) (2 y)))
