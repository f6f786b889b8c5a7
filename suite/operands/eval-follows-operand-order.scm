;; An expression given to eval has the same operand order as the program.
;; tags: r5rs-6.5 ex-4.1

(define (say x) (display x) x)

(eval '(- (say 1) (say 2)) user-initial-environment)
;prints "12"
;prints [operands=right-to-left] "21"
;=> -1

(force (delay (- (say 3) (say 4))))
;prints "34"
;prints [operands=right-to-left] "43"
;=> -1
