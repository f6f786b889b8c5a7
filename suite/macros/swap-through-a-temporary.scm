;; The let in a template delays its value in normal order, so a swapping macro saves nothing.
;; tags: r5rs-4.3.2 sicp-4.2.2

(define-syntax exchange! (syntax-rules () ((_ a b) (let ((saved a)) (set! a b) (set! b saved)))))
(define left 1)
(define right 2)

(begin (exchange! left right) (list left right))
;=> (2 1)
;=> [order=normal] (2 2)
