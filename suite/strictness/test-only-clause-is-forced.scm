;; A cond clause with no body forces its test once and returns that value.
;; tags: sicp-4.2.2 r5rs-4.2.1

(define (say x) (display x) x)
(define (either a b) (cond (a) (b) (else 'neither)))

(either (say 1) (say 2))
;prints "12"
;prints [operands=right-to-left] "21"
;prints [order=normal] "1"
;=> 1

(either #f (say 2))
;prints "2"
;=> 2

(either #f #f)
;=> neither
