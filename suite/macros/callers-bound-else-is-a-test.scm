;; An else that the caller has bound stays a variable when a macro puts it in a cond.
;; tags: r5rs-4.3 r5rs-4.2.1

(define-syntax try (syntax-rules () ((_ test) (cond (test 'taken) (else 'skipped)))))
(define-syntax clauses (syntax-rules () ((_ clause ...) (cond clause ...))))

(let ((else #f)) (try else))
;=> skipped

(clauses (#f 1) (else 2))
;=> 2
