;; An operand that a macro passes to a compound procedure is delayed in normal order.
;; tags: r5rs-4.3.2 sicp-4.2.2

(define (choose test a b) (if test a b))
(define-syntax or-zero (syntax-rules () ((_ test e) (choose test e 0))))

(or-zero #f (car '()))
;=> error: type
;=> [order=normal] 0
