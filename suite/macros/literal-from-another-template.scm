;; A literal matches a name that another macro inserted, whatever the caller has bound.
;; tags: r5rs-4.3.2

(define-syntax kind (syntax-rules (into) ((_ into) 'literal) ((_ x) 'expression)))
(define-syntax ask (syntax-rules () ((_ x) (list (kind into) (kind x)))))

(let ((into 1)) (ask into))
;=> (literal expression)
