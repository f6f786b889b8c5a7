;; Booleans made of procedures evaluate one arm in normal order and both in applicative order.
;; tags: sicp-4.2.1

(define (yes a b) a)
(define (no a b) b)
(define (both p q) (p q no))

((both yes no) (begin (display "T") 1) (begin (display "F") 0))
;prints "TF"
;prints [operands=right-to-left] "FT"
;prints [order=normal] "F"
;=> 0

((both no (car '())) 1 0)
;=> error: type
;=> [order=normal] 0
