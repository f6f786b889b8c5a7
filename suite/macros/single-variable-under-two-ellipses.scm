;; A variable that matched once is copied into every repetition at every depth.
;; tags: r5rs-4.3.2

(define-syntax label (syntax-rules () ((_ key (item ...) ...) '(((key item) ...) ...))))

(label a (1 2 3) (4))
;=> (((a 1) (a 2) (a 3)) ((a 4)))
