;; odd? and even? work on negative, big and inexact integers.
;; tags: r5rs-6.2.5 mistake

(list (even? 0) (odd? 0))
;=> (#t #f)

(list (even? -3) (odd? -3))
;=> (#f #t)

(list (even? -8) (odd? -8))
;=> (#t #f)

(list (even? 7.) (odd? 7.))
;=> (#f #t)

(odd? -100000000000000000001)
;=> #t

(even? 1e30)
;=> #t
