;; The parameters before the dot are delayed as usual; only the rest list is forced at the call.
;; tags: sicp-4.2.2 r5rs-4.1.4

(define (say x) (display x) x)
(define (tail-of a b . more) more)
(define (head-of a . more) (display "|") a)

(tail-of (car '()) 2 3 4)
;=> error: type
;=> [order=normal] (3 4)

(tail-of 1 (/ 1 0))
;=> error: division-by-zero
;=> [order=normal] ()

(head-of (say 1) (say 2))
;prints "12|"
;prints [operands=right-to-left] "21|"
;prints [order=normal] "2|1"
;=> 1
