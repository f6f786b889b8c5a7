;; The -ci comparisons order strings whatever their case.
;; tags: r5rs-6.3.5

(define (around holds?) (list (holds? "bad" "BED") (holds? "bEd" "BeD") (holds? "BID" "bed")))

(around string-ci<?)
;=> (#t #f #f)

(around string-ci<=?)
;=> (#t #t #f)

(around string-ci=?)
;=> (#f #t #f)

(around string-ci>=?)
;=> (#f #t #t)

(around string-ci>?)
;=> (#f #f #t)

(string-ci<? "car" "CART")
;=> #t
