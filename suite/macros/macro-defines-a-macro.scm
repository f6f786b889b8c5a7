;; A macro can expand to the definition of another, with its own operands built in.
;; tags: r5rs-4.3.2 r5rs-5.3

(define-syntax define-prefix
  (syntax-rules () ((_ name word) (define-syntax name (syntax-rules () ((_ e) (list 'word e)))))))
(define-prefix hot warm)
(define-prefix cold cool)

(list (hot 1) (cold 2))
;=> ((warm 1) (cool 2))
