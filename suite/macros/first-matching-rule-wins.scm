;; Rules are tried in order, and the first whose pattern matches is used.
;; tags: r5rs-4.3.2

(define-syntax shape (syntax-rules () ((_) 'none) ((_ (a b)) 'two) ((_ a) 'other) ((_ (a)) 'never)))

(list (shape) (shape (1 2)) (shape (1)) (shape 1))
;=> (none two other other)
