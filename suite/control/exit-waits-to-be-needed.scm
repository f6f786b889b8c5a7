;; exit as an unused operand ends the program only in applicative order.
;; tags: sicp-4.2.1 dialect

(define (ignore x) 'ignored)

(begin (display "a") (ignore (exit)) (display "b"))
;prints "a"
;prints [order=normal] "ab"
;=> _
