;; A template's else still starts a default clause where the caller has bound else.
;; tags: r5rs-4.3 r5rs-4.2.1

(define-syntax pick (syntax-rules () ((_ test a b) (cond (test a) (else b)))))

(let ((else #f)) (pick else 'first 'second))
;=> second
