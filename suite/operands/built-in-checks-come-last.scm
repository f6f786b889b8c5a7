;; A built-in complains about types and counts only after every operand has run.
;; tags: sicp-4.1.1 ex-4.1

(define (say x) (display x) x)

(+ (say 'a) (say 1))
;prints "a1"
;prints [operands=right-to-left] "1a"
;=> error: type

(car (say 1) (say 2))
;prints "12"
;prints [operands=right-to-left] "21"
;=> error: arity
