;; A number's type depends on its value, not on how it is stored.
;; tags: r5rs-6.2.1 r5rs-6.2.5

(define (levels x) (list (number? x) (complex? x) (real? x) (rational? x) (integer? x)))

(levels -4)
;=> (#t #t #t #t #t)

(levels 100000000000000000000)
;=> (#t #t #t #t #t)

(levels 2/3)
;=> (#t #t #t #t #f)

(levels 2.5)
;=> (#t #t #t #t #f)

(levels 4.)
;=> (#t #t #t #t #t)

(levels 1e300)
;=> (#t #t #t #t #t)

(levels "4")
;=> (#f #f #f #f #f)

(levels #t)
;=> (#f #f #f #f #f)
