;; Assigning to a parameter replaces its operand unevaluated, and leaves the caller's variable alone.
;; tags: sicp-4.2.2 r5rs-4.1.6

(define (overwrite x) (set! x 5) x)
(define mine 1)

(overwrite mine)
;=> 5

mine
;=> 1

(overwrite (car '()))
;=> error: type
;=> [order=normal] 5
