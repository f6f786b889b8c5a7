;; Nested lets pin down the order of two effects in applicative order only.
;; tags: sicp-4.1.1 ex-4.1 dialect

(define (right-first f g) (let ((b (g))) (let ((a (f))) (list a b))))
(define (by-definitions f g) (define b (g)) (define a (f)) (list a b))
(define (one) (display 1) 'one)
(define (two) (display 2) 'two)

(right-first one two)
;prints "21"
;prints [order=normal] "12"
;prints [order=normal operands=right-to-left] "21"
;=> (one two)

(by-definitions one two)
;prints "21"
;=> (one two)
