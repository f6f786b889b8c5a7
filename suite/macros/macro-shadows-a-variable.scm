;; A local macro hides a parameter of the same name, and can be hidden again in turn.
;; tags: r5rs-4.3.1 r5rs-3.1

(define (run f)
  (let-syntax ((f (syntax-rules () ((_ e) (list 'macro (f e))))))
    (list (f 1) (let ((f list)) (f 2)))))

(run -)
;=> ((macro -1) (2))
