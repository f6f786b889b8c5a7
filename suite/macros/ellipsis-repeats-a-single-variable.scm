;; A variable that matched once is copied into each repetition of a template.
;; tags: r5rs-4.3.2

(define-syntax scale (syntax-rules () ((_ factor n ...) (list (* factor n) ...))))

(scale 10 1 2 3)
;=> (10 20 30)
