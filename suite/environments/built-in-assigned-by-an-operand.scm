;; An operand that assigns the operator's name matters only if the operator comes last.
;; tags: r5rs-4.1.3 sicp-4.1.1 ex-4.1 dialect

(define (f) (+ 10 (begin (set! + -) 3)))

(f)
;=> 13
;=> [order=applicative operands=right-to-left] 7

(f)
;=> 7
