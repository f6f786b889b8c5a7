;; Each comparison answers rightly below, at and above the boundary.
;; tags: r5rs-6.3.4

(define (around holds?) (list (holds? #\l #\m) (holds? #\m #\m) (holds? #\n #\m)))

(around char<?)
;=> (#t #f #f)

(around char<=?)
;=> (#t #t #f)

(around char=?)
;=> (#f #t #f)

(around char>=?)
;=> (#f #t #t)

(around char>?)
;=> (#f #f #t)

(char=? #\m #\M)
;=> #f
