;; A macro use is left alone in quoted data, and expanded only in the unquoted parts of a quasiquote.
;; tags: r5rs-4.3 r5rs-4.1.2 r5rs-4.2.6

(define-syntax double (syntax-rules () ((_ e) (* 2 e))))

'(double 4)
;=> (double 4)

`((double 4) ,(double 4))
;=> ((double 4) 8)
