;; Several values pass out through every form that has their call in tail position.
;; tags: r5rs-6.4 r5rs-3.5

(define (both) (values 1 2))

(call-with-values (lambda () (if #t (let ((x 0)) (begin x (both))) 0)) list)
;=> (1 2)

(call-with-values (lambda () (or #f (and #t (cond (#f 0) (else (both)))))) list)
;=> (1 2)

(call-with-values (lambda () (case 1 ((1) (do () (#t (both)))))) list)
;=> (1 2)
