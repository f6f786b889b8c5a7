;; An operand handed down through hundreds of calls is evaluated once, at the bottom.
;; tags: sicp-4.2.2

(define left 600)
(define (hand-down x)
  (if (= left 0) x (begin (set! left (- left 1)) (hand-down x))))

(hand-down (begin (display left) 'arrived))
;prints "600"
;prints [order=normal] "0"
;=> arrived
