;; Operands on the far side of an error never run.
;; tags: sicp-4.1.1 ex-4.1

(define (say x) (display x) x)

(list (say 1) (car '()) (say 3))
;prints "1"
;prints [operands=right-to-left] "3"
;=> error: type

(list nowhere (say 2))
;prints [operands=right-to-left] "2"
;=> error: unbound-variable

(list (say 1) nowhere)
;prints "1"
;prints [operands=right-to-left] ""
;=> error: unbound-variable
