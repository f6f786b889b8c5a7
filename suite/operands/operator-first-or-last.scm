;; Right-to-left evaluation ends with the operator, except in normal order.
;; tags: sicp-4.1.1 ex-4.1

(define (say x) (display x) x)

((begin (display "f") +) (say 1) (say 2))
;prints "f12"
;prints [operands=right-to-left] "21f"
;prints [order=normal|declared operands=right-to-left] "f21"
;=> 3

((begin (display "f") (lambda (a) a)) (say 1))
;prints "f1"
;prints [order=applicative operands=right-to-left] "1f"
;=> 1
