;; Nested ellipses keep each inner group apart, even an empty one.
;; tags: r5rs-4.3.2

(define-syntax totals (syntax-rules () ((_ (name n ...) ...) (list (list 'name (+ n ...)) ...))))

(totals (a 1 2 3) (b) (c 4))
;=> ((a 6) (b 0) (c 4))
