;; A pattern variable may stand under three ellipses.
;; tags: r5rs-4.3.2

(define-syntax cube-sums (syntax-rules () ((_ ((n ...) ...) ...) (list (vector (+ n ...) ...) ...))))

(cube-sums ((1 2) (3)) () (() (4 5 6)))
;=> (#(3 3) #() #(0 15))
