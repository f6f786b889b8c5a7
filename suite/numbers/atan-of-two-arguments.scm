;; (atan y x) finds the quadrant from both signs.
;; tags: r5rs-6.2.5 sicp-2.4.1

(define (near? a b) (< (abs (- a b)) 1e-9))

(near? (atan 1 2) 0.463647609001)
;=> #t

(near? (atan 1 -1) 2.356194490192)
;=> #t

(near? (atan -1 -1) -2.356194490192)
;=> #t

(near? (atan 3 0) 1.570796326795)
;=> #t

(near? (atan 0 -2) 3.14159265359)
;=> #t
