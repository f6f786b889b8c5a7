;; The operator's value is fixed when it is evaluated, before or after an operand assigns to it.
;; tags: sicp-4.1.1 ex-4.1

(define op +)

(op 5 (begin (set! op -) 3))
;=> 8
;=> [order=applicative operands=right-to-left] 2

(op 5 3)
;=> 2
