;; The -ci comparisons order letters whatever their case.
;; tags: r5rs-6.3.4

(define (around holds?) (list (holds? #\l #\M) (holds? #\m #\M) (holds? #\N #\m)))

(around char-ci<?)
;=> (#t #f #f)

(around char-ci<=?)
;=> (#t #t #f)

(around char-ci=?)
;=> (#f #t #f)

(around char-ci>=?)
;=> (#f #t #t)

(around char-ci>?)
;=> (#f #f #t)

(char-ci=? #\[ #\{)
;=> #f
