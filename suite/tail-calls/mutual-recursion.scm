;; Tail calls between procedures with different parameter counts use no space.
;; tags: r5rs-3.5 sicp-1.2.1

(define n 0)
(define (none) (set! n (+ n 1)) (if (< n 6000) (two 1 2) n))
(define (two a b) (six 1 2 3 4 5 6))
(define (six a b c d e f) (none))

(none)
;=> 6000
