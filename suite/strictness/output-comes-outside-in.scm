;; Nested calls start from the inside in applicative order and from the outside in normal order.
;; tags: sicp-4.2.1

(define (wrap label inner) (display label) (+ inner 1))

(wrap "a" (wrap "b" (wrap "c" 0)))
;prints "cba"
;prints [order=normal] "abc"
;=> 3

(wrap "a" (wrap "b" (car '())))
;prints [order=normal] "ab"
;=> error: type
