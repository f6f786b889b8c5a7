;; Two repeated patterns in one rule each keep their own length.
;; tags: r5rs-4.3.2

(define-syntax joined (syntax-rules () ((_ (a ...) (b ...)) '(b ... and a ...))))

(joined (x y z) (1))
;=> (1 and x y z)

(joined () (1 2))
;=> (1 2 and)
