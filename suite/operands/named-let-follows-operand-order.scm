;; A named let evaluates its initial values as the operands of a call.
;; tags: sicp-4.1.2 ex-4.1 ex-4.8 dialect

(define (say x) (display x) x)

(let loop ((a (say 1)) (b (say 2))) (display "|") (- a b))
;prints "12|"
;prints [operands=right-to-left] "21|"
;prints [order=normal] "|12"
;prints [order=normal operands=right-to-left] "|21"
;=> -1
