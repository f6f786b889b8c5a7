;; With pairs made of closures, normal order lets the integers be defined from themselves.
;; tags: sicp-4.2.3

(define (kons a d) (lambda (pick) (pick a d)))
(define (kar p) (p (lambda (a d) a)))
(define (kdr p) (p (lambda (a d) d)))
(define (nth p n) (if (= n 0) (kar p) (nth (kdr p) (- n 1))))
(define (sums p q) (kons (+ (kar p) (kar q)) (sums (kdr p) (kdr q))))

(define units (kons 1 units))
;=> error: unbound-variable
;=> [order=normal] _

(define counting (kons 1 (sums units counting)))
;=> error: unbound-variable
;=> [order=normal] _

(nth counting 17)
;=> error: unbound-variable
;=> [order=normal] 18
