;; Apply passes values: symbols and lists among them are not evaluated again.
;; tags: r5rs-6.4 sicp-4.1.1 mistake

(define x 1)

(apply (lambda (a) a) (quote (x)))
;=> x

(apply (lambda (a) a) (quote ((x 2))))
;=> (x 2)
