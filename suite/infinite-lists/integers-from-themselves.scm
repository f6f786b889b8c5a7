;; With a delaying cons, an ordinary list can be defined in terms of itself.
;; tags: sicp-4.2.3
;; steps: 4000

(define (sums p q) (cons (+ (car p) (car q)) (sums (cdr p) (cdr q))))

(define units (cons 1 units))
;=> error: unbound-variable
;=> [pairs=lazy] _

(define counting (cons 1 (sums units counting)))
;=> error: unbound-variable
;=> [order=normal operands=right-to-left] error: limit
;=> [pairs=lazy] _

(list-ref counting 17)
;=> error: unbound-variable
;=> [pairs=lazy] 18

(eq? units (cdr units))
;=> error: unbound-variable
;=> [pairs=lazy] #t
