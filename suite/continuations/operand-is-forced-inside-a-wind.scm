;; A delayed operand that the body of a dynamic-wind returns is forced before the after procedure runs.
;; tags: r5rs-6.4 sicp-4.2.2

(define (bracket x) (dynamic-wind (lambda () (display "<")) (lambda () x) (lambda () (display ">"))))

(bracket (begin (display "x") 1))
;prints "x<>"
;prints [order=normal] "<x>"
;=> 1
