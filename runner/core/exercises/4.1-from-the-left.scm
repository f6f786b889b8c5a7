;; operands in an order of its own
;; for: applicative normal

(define trail 0)
(define (note n) (set! trail (+ (* trail 10) n)) n)
(begin (list (note 1) (note 2) (note 3)) trail)
;=> 123
