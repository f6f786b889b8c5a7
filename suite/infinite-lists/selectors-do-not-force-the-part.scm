;; Car and cdr hand over a part still delayed, and it is remembered once something forces it.
;; tags: sicp-4.2.3

(define p (cons (begin (display "a") 1) (begin (display "d") 2)))
;prints "ad"
;prints [operands=right-to-left] "da"
;prints [pairs=lazy] ""

(define head (car p))
(define tail (cdr p))

tail
;prints [pairs=lazy] "d"
;=> 2

(+ head 10)
;prints [pairs=lazy] "a"
;=> 11

(car p)
;prints [pairs=lazy memo=off] "a"
;=> 1
