;; A macro use is expanded wherever a derived form has an expression, but not in the data of a case.
;; tags: r5rs-4.3

(define-syntax double (syntax-rules () ((_ e) (* 2 e))))

(do ((n (double 1) (double n))) ((> n (double 5)) (double n)))
;=> 32

(letrec ((p (delay (double 2)))) (cond ((double (force p)) => (lambda (n) (double n)))))
;=> 16

(case (double 3) ((double 3) 'data) ((6) (double 6)))
;=> 12
