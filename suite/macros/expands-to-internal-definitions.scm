;; Definitions that a macro makes in a body are local, and visible to the definitions before them.
;; tags: r5rs-5.2.2 r5rs-4.3.2

(define-syntax define-both (syntax-rules () ((_ a b e) (begin (define a e) (define b e)))))
(define left 'global)
(define (run)
  (define (sum) (+ left right))
  (define-both left right 4)
  (sum))

(list (run) left)
;=> (8 global)
