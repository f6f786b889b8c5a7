;; Operand order decides between two errors even in nested arithmetic on plain variables.
;; tags: sicp-4.1.1 ex-4.1

(define (f p) (< (+ (car p) 1) (- nowhere 1)))

(f 5)
;=> error: type
;=> [operands=right-to-left] error: unbound-variable

(f '(5))
;=> error: unbound-variable

(define (g p) (< (+ (car p) 1) (begin (display 2) (- nowhere 1))))

(g 5)
;prints [operands=right-to-left] "2"
;=> error: type
;=> [operands=right-to-left] error: unbound-variable

(define nowhere 10)

(f '(5))
;=> #t
