;; A built-in that a template calls is not replaced by the caller's local binding.
;; tags: r5rs-4.3

(define-syntax both (syntax-rules () ((_ a b) (list a b))))

(let ((list vector)) (both (list 1) 2))
;=> (#(1) 2)
