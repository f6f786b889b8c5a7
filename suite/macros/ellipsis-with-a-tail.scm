;; Patterns after an ellipsis take the last forms, and the ellipsis takes what is left.
;; tags: r7rs-4.3.2 dialect

(define-syntax ends (syntax-rules () ((_ a middle ... y z) '(a (middle ...) y z))))

(ends 1 2 3 4 5)
;=> (1 (2 3) 4 5)

(ends 1 2 3)
;=> (1 () 2 3)
