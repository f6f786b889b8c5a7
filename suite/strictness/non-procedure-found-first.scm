;; Normal order looks at the operator before any operand, so a non-procedure is reported first.
;; tags: sicp-4.2.2

(define (same x) x)

(5 (begin (display "x") 1))
;prints "x"
;prints [order=normal] ""
;=> error: not-a-procedure

((same 'f) (/ 1 0))
;=> error: division-by-zero
;=> [order=normal] error: not-a-procedure
