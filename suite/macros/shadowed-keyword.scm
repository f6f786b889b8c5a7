;; Keywords in a template keep their meaning where the caller has bound them as variables.
;; tags: r5rs-4.3

(define-syntax sign (syntax-rules () ((_ e) (let ((n e)) (if (< n 0) 'minus 'plus)))))

(let ((if +) (let -)) (sign (if 1 (let 5))))
;=> minus
