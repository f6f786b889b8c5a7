;; A local macro can take the name if without changing the forms that are derived from it.
;; tags: r5rs-4.3.1 r5rs-4.3

(let-syntax ((if (syntax-rules () ((_ test a b) (cond (test b) (else a))))))
  (list (if #t 1 2) (cond (#t 1) (else 2)) (and 1 2) (or #f 3)))
;=> (2 1 2 3)
