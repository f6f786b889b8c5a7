;; Assigning a parameter does not write into the list that was given to apply.
;; tags: sicp-4.1.3 r5rs-6.4 mistake

(define args (quote (1 2)))
(apply (lambda (a b) (set! a 3)) args)
(apply (lambda (a b) (set! b 4)) args)

args
;=> (1 2)
