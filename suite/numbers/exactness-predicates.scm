;; Every number is either exact or inexact.
;; tags: r5rs-6.2.5

(list (exact? 3) (inexact? 3))
;=> (#t #f)

(list (exact? 3.) (inexact? 3.))
;=> (#f #t)

(list (exact? 1/3) (inexact? 1/3))
;=> (#t #f)

(exact? 100000000000000000000)
;=> #t

(exact? (- 1.5 1.5))
;=> #f
