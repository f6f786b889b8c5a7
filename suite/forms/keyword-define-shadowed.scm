;; Where define is a variable, a call of it defines nothing and hides nothing.
;; tags: r5rs-4.3 r5rs-5.2.2

(define x 1)

(let ((define list)) (define x 2))
;=> (1 2)

((lambda (define) (define x 2) x) list)
;=> 1

((lambda (define) ((lambda () (define x 2) x))) list)
;=> 1
