;; The last expression of and or or is returned as it is, still delayed.
;; tags: sicp-4.2.2 r5rs-4.2.1

(define (after-and x) (and #t x))
(define (after-or x) (or #f x))

(define a (after-and (begin (display "a") 1)))
;prints "a"
;prints [order=normal] ""

(define b (after-or (begin (display "b") 2)))
;prints "b"
;prints [order=normal] ""

b
;prints [order=normal] "b"
;=> 2

a
;prints [order=normal] "a"
;=> 1
