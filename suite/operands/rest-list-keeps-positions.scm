;; Operands bound for a rest list run in operand order and are listed as written.
;; tags: r5rs-4.1.4 ex-4.1

(define (say x) (display x) x)
(define (gather . all) all)
(define (after-first a . more) more)

(gather (say 1) (say 2) (say 3))
;prints "123"
;prints [operands=right-to-left] "321"
;=> (1 2 3)

(after-first 0 (say 1) (say 2))
;prints "12"
;prints [operands=right-to-left] "21"
;=> (1 2)
