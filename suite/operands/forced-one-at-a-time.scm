;; A built-in's operand is forced before the next operand is evaluated.
;; tags: sicp-4.2.2 ex-4.1

(define (same x) x)

(list (same (begin (display 1) 'a)) (begin (display 2) 'b) (same (begin (display 3) 'c)))
;prints "123"
;prints [operands=right-to-left] "321"
;=> (a b c)
