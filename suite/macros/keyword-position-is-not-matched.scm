;; The first element of a pattern is ignored, so it need not be the macro's name.
;; tags: r5rs-4.3.2

(define-syntax double (syntax-rules () ((double e) (* 2 e)) ((whatever a b) (* 2 a b))))

(list (double 4) (double 4 5))
;=> (8 40)
