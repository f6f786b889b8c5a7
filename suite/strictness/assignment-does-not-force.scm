;; Set! evaluates its expression at once but can store a delayed operand.
;; tags: sicp-4.2.2 r5rs-4.1.6

(define slot 0)
(define (store! x) (set! slot x) 'stored)

(begin (set! slot (begin (display "now") 1)) 'stored)
;prints "now"
;=> stored

(store! (begin (display "later") 2))
;prints "later"
;prints [order=normal] ""
;=> stored

slot
;prints [order=normal] "later"
;=> 2
