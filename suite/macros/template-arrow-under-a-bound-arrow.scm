;; A template's arrow still passes on the test's value where the caller has bound the arrow.
;; tags: r5rs-4.3 r5rs-4.2.1

(define-syntax lookup (syntax-rules () ((_ key table) (cond ((assq key table) => cdr) (else #f)))))

(let ((=> 'b)) (lookup => '((a . 1) (b . 2))))
;=> 2
