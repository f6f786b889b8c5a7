;; The unquoted parts of a template run in operand order.
;; tags: r5rs-4.2.6 ex-4.1 dialect

(define (say x) (display x) x)

`(,(say 1) x ,@(list (say 2)) (y ,(say 3)) . ,(say 4))
;prints "1234"
;prints [operands=right-to-left] "4321"
;=> (1 x 2 (y 3) . 4)

`#(,(say 1) ,(say 2))
;prints "12"
;prints [operands=right-to-left] "21"
;=> #(1 2)
