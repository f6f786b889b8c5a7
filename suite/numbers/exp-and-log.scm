;; exp and log use base e, and take any real argument.
;; tags: r5rs-6.2.5

(define (near? a b) (< (abs (- a b)) 1e-9))

(near? (exp 1) 2.718281828459)
;=> #t

(near? (exp -1/2) 0.606530659713)
;=> #t

(near? (log 10) 2.302585092994)
;=> #t

(near? (log 1/2) -0.69314718056)
;=> #t

(near? (log (exp 3.5)) 3.5)
;=> #t
