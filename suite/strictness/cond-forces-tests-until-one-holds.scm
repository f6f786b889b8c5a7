;; Delayed tests after the clause that is taken stay delayed.
;; tags: sicp-4.2.2 r5rs-4.2.1

(define (first-true a b c) (cond (a 'first) (b 'second) (c 'third) (else 'none)))

(first-true (= 1 2) (= 1 1) (car '()))
;=> error: type
;=> [order=normal] second

(first-true #f #f (= 1 2))
;=> none

(first-true #f (car '()) #t)
;=> error: type
