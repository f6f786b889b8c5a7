;; Pattern variables and ellipses are filled in inside a vector in a template.
;; tags: r5rs-4.3.2

(define-syntax row (syntax-rules () ((_ a b ...) '#(b ... 0 (a)))))

(row 1 2 3)
;=> #(2 3 0 (1))

(row 1)
;=> #(0 (1))
