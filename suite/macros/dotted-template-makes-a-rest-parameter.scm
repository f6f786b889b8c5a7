;; A template can end a repeated parameter list with a rest parameter of its own.
;; tags: r5rs-4.3.2 r5rs-4.1.4

(define-syntax after (syntax-rules () ((_ name ...) (lambda (name ... . rest) rest))))

((after a rest) 1 2 3 4)
;=> (3 4)

((after) 1 2)
;=> (1 2)
