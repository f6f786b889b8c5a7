;; A generated macro neither captures its caller's names nor has its own captured.
;; tags: r5rs-4.3 r5rs-4.3.2

(define-syntax define-lister
  (syntax-rules () ((_ name) (define-syntax name (syntax-rules () ((_ e) (let ((t 1)) (list t e))))))))
(define-lister with-one)

(let ((t 3) (list -)) (with-one (list t)))
;=> (1 -3)
