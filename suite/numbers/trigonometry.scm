;; The trigonometric functions and their inverses work in radians.
;; tags: r5rs-6.2.5

(define (near? a b) (< (abs (- a b)) 1e-9))

(near? (sin 1) 0.841470984808)
;=> #t

(near? (cos 1) 0.540302305868)
;=> #t

(near? (tan 1) 1.557407724655)
;=> #t

(near? (asin 1/2) 0.523598775598)
;=> #t

(near? (acos -1) 3.14159265359)
;=> #t

(near? (atan -1) -0.785398163397)
;=> #t
