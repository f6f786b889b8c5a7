;; A malformed operand fails before the form starts, at the call, or when it is needed.
;; tags: sicp-4.1.7 sicp-4.2.2

(define (use x) (display "body") x)

((lambda () (display "start") (use (if))))
;prints "start"
;prints [order=normal] "startbody"
;prints [syntax=early] ""
;=> error: syntax
