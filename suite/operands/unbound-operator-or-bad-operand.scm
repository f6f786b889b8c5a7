;; An unbound operator is noticed after the operands only when it is evaluated last.
;; tags: sicp-4.1.1 ex-4.1

(nowhere (/ 1 0))
;=> error: unbound-variable
;=> [order=applicative operands=right-to-left] error: division-by-zero

(nowhere (begin (display "x") 1))
;prints [order=applicative operands=right-to-left] "x"
;=> error: unbound-variable
