;; Values evaluates an operand that the consumer ignores, where a direct call in normal order does not.
;; tags: r5rs-6.4 sicp-4.2.2

(define (first a b) a)

(call-with-values (lambda () (values 1 (begin (display "b") 2))) first)
;prints "b"
;=> 1

(first 1 (begin (display "b") 2))
;prints "b"
;prints [order=normal] ""
;=> 1
