;; A letrec variable can hold an operand that is still delayed.
;; tags: sicp-4.2.2 r5rs-4.2.2

(define (same x) x)

(letrec ((held (same (car '())))) 'fine)
;=> error: type
;=> [order=normal] fine

(letrec* ((held (same (begin (display "x") 1)))) (display "|") held)
;prints "x|"
;prints [order=normal] "|x"
;=> 1
