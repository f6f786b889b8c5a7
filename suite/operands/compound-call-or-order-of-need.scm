;; A compound procedure's operands run in operand order, or in the order its body needs them.
;; tags: sicp-4.1.1 sicp-4.2.2 ex-4.1

(define (say x) (display x) x)
(define (middle-first a b c) (if (= b 0) 0 (if (= c 0) 0 a)))

(middle-first (say 1) (say 2) (say 3))
;prints "123"
;prints [operands=right-to-left] "321"
;prints [order=normal] "231"
;=> 1
