;; Each parameter list of a curried definition delays its own operands.
;; tags: sicp-4.2.2 dialect

(define (((middle a) b) c) b)

(((middle (car '())) 2) 3)
;=> error: type
;=> [order=normal] 2

(((middle 1) 2) (/ 1 0))
;=> error: division-by-zero
;=> [order=normal] 2

(((middle 1) (/ 1 0)) 3)
;=> error: division-by-zero
