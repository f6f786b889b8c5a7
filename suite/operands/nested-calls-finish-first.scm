;; Each operand is finished, with all its own operands, before the next one starts.
;; tags: sicp-4.1.1 ex-4.1

(define (say x) (display x) x)

(+ (* (say 1) (say 2)) (say 3) (- (say 4) (+ (say 5) (say 6))))
;prints "123456"
;prints [operands=right-to-left] "654321"
;=> -2
