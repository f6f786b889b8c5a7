;; A repeated pattern fails if any one of the forms does not fit it.
;; tags: r5rs-4.3.2

(define-syntax table? (syntax-rules () ((_ (key value) ...) #t) ((_ other ...) #f)))

(list (table? (a 1) (b 2)) (table? (a 1) (b) (c 3)) (table? (a 1) b) (table?))
;=> (#t #f #f #t)
