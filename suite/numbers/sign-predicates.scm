;; Exactly one of negative?, zero? and positive? holds for each kind of number.
;; tags: r5rs-6.2.5

(define (signs x) (list (negative? x) (zero? x) (positive? x)))

(signs 0)
;=> (#f #t #f)

(signs 0.)
;=> (#f #t #f)

(signs 1)
;=> (#f #f #t)

(signs -1/1000)
;=> (#t #f #f)

(signs 1e-300)
;=> (#f #f #t)

(signs -100000000000000000000)
;=> (#t #f #f)
