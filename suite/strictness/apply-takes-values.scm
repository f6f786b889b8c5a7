;; Apply is a built-in, so calling a procedure through it evaluates every argument.
;; tags: sicp-4.2.2 r5rs-6.4

(define (first a b) a)

(apply first 1 (begin (display "x") 2) '())
;prints "x"
;=> 1

(first 1 (/ 1 0))
;=> error: division-by-zero
;=> [order=normal] 1

(apply first 1 (/ 1 0) '())
;=> error: division-by-zero

(apply first (list 1 (/ 1 0)))
;=> error: division-by-zero
