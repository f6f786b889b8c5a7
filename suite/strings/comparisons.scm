;; Each comparison answers rightly below, at and above the boundary.
;; tags: r5rs-6.3.5

(define (around holds?) (list (holds? "bad" "bed") (holds? "bed" "bed") (holds? "bid" "bed")))

(around string<?)
;=> (#t #f #f)

(around string<=?)
;=> (#t #t #f)

(around string=?)
;=> (#f #t #f)

(around string>=?)
;=> (#f #t #t)

(around string>?)
;=> (#f #f #t)

(string=? "bed" "Bed")
;=> #f
