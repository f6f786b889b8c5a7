;; A delayed operand that a producer returns is forced before the consumer starts.
;; tags: r5rs-6.4 sicp-4.2.2

(define (pass x)
  (call-with-values (lambda () (display "produce ") x) (lambda (unused) (display "consume ") 'done)))

(pass (begin (display "x ") 1))
;prints "x produce consume "
;prints [order=normal] "produce x consume "
;=> done
