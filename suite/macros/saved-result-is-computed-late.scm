;; A macro that saves its first operand in a let runs it after the others in normal order.
;; tags: r5rs-4.3.2 sicp-4.2.2

(define-syntax first-of (syntax-rules () ((_ e more ...) (let ((result e)) more ... result))))

(first-of (begin (display "a") 1) (display "b") (display "c"))
;prints "abc"
;prints [order=normal] "bca"
;=> 1
