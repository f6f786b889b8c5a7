;; An operand can be forced long after the call that delayed it has returned.
;; tags: sicp-4.2.2

(define (constantly x) (lambda () x))

(define get (constantly (begin (display "made") 3)))
;prints "made"
;prints [order=normal] ""

(procedure? get)
;=> #t

(get)
;prints [order=normal] "made"
;=> 3
