;; Sequences, and, or and cond go from left to right whatever the operand order.
;; tags: sicp-4.1.1 ex-4.1 ex-4.4

(define (say x) (display x) (< x 3))

(begin (say 1) (say 2) (say 3))
;prints "123"
;=> #f

(and (say 1) (say 3) (say 2))
;prints "13"
;=> #f

(or (say 4) (say 1) (say 2))
;prints "41"
;=> #t

(cond ((say 5) 'a) ((say 1) => (begin (display "r") list)))
;prints "51r"
;=> (#t)
