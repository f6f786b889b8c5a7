;; A literal does not match a name that the caller has bound locally.
;; tags: r5rs-4.3.2

(define-syntax kind (syntax-rules (into) ((_ into) 'literal) ((_ x) 'expression)))

(kind into)
;=> literal

(let ((into 1)) (kind into))
;=> expression
