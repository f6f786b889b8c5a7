;; A name passed to a macro can be bound by the expansion for code that is passed with it.
;; tags: r5rs-4.3.2

(define-syntax with (syntax-rules () ((_ name value body) ((lambda (name) body) value))))
(define width 1)

(with width 6 (* width width))
;=> 36
