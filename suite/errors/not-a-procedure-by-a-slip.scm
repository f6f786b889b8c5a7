;; Extra parentheses, infix order and a shadowed built-in all call something that is data.
;; tags: sicp-1.1.3 r5rs-4.1.3

(define (double n) (* 2 (n)))
(define (wrap list) (list list))

((+ 1 2))
;=> error: not-a-procedure

(1 + 2)
;=> error: not-a-procedure

(double 4)
;=> error: not-a-procedure

(wrap '(1))
;=> error: not-a-procedure

(if (#f) 1 2)
;=> error: not-a-procedure

(let loop ((loop 1)) (loop 2))
;=> error: not-a-procedure
