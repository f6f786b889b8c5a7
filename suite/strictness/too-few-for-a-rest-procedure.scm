;; In normal order a missing required argument is reported before the others are evaluated.
;; tags: sicp-4.2.2 r5rs-4.1.4

(define (two-or-more a b . more) a)
(define (two a b) a)

(two-or-more (begin (display "x") 1))
;prints "x"
;prints [order=normal] ""
;=> error: arity

(two (car '()))
;=> error: type
;=> [order=normal] error: arity

((lambda () 1) (/ 1 0))
;=> error: division-by-zero
;=> [order=normal] error: arity
