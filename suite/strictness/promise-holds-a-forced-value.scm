;; A promise whose expression is a delayed operand remembers the value, even without memoizing thunks.
;; tags: sicp-4.2.2 r5rs-6.4

(define (later x) (delay x))

(define p (later (begin (display "run") 5)))
;prints "run"
;prints [order=normal] ""

(force p)
;prints [order=normal] "run"
;=> 5

(+ (force p) (force p))
;=> 10
