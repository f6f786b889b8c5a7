;; Whichever operand runs first, each value goes to the parameter in its own position.
;; tags: sicp-4.1.1 ex-4.1

(define last 0)
(define (ticket) (set! last (+ last 1)) last)
(define (backwards a b) (list b a))

(- (ticket) (ticket))
;=> -1
;=> [operands=right-to-left] 1

(backwards (ticket) (ticket))
;=> (4 3)
;=> [operands=right-to-left] (3 4)
;=> [order=normal] (3 4)
;=> [order=normal operands=right-to-left] (4 3)
