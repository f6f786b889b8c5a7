;; A macro gets its operands as code, so one that the template drops never runs.
;; tags: r5rs-4.3.2

(define-syntax second-only (syntax-rules () ((_ a b) b)))

(second-only (car '()) 'kept)
;=> kept

(second-only (if) 'kept)
;=> kept
