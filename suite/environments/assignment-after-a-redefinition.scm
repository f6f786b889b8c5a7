;; Procedures from before a global was defined again assign and read the same variable as later forms.
;; tags: r5rs-5.2.1 r5rs-4.1.6 mistake

(define x 1)
(define (get) x)
(define (put! v) (set! x v))
(define x 2)

(begin (put! 3) x)
;=> 3

(begin (set! x 4) (get))
;=> 4
