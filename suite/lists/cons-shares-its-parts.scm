;; cons copies neither of its arguments.
;; tags: r5rs-6.3.2 sicp-3.3.1 mistake

(define base (list 1 2))
(define both (cons base base))

(eq? (car both) (cdr both))
;=> #t

(set-car! base 9)

both
;=> ((9 2) 9 2)

(set-cdr! both '())

base
;=> (9 2)
