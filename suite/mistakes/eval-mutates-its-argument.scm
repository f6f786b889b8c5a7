;; A list is unchanged by being evaluated.
;; tags: sicp-4.1.5 r5rs-6.5 mistake

(define code (quote ((lambda (a) a) ((lambda (b) b) 1))))

(eval code user-initial-environment)
;=> 1

code
;=> ((lambda (a) a) ((lambda (b) b) 1))
