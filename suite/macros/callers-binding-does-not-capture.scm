;; A binding of the caller's name in an expansion does not capture the template's free use of that name.
;; tags: r5rs-4.3

(define rate 3)
(define-syntax priced (syntax-rules () ((_ name) (let ((name 100)) (list name rate)))))

(priced rate)
;=> (100 3)
