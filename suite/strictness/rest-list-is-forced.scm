;; Operands gathered into a rest list are evaluated even if the body ignores the list.
;; tags: sicp-4.2.2 r5rs-4.1.4

(define (ignore . all) 'ignored)

(ignore (begin (display "x") 1))
;prints "x"
;=> ignored

((lambda all all) (+ 1 2) ((lambda (x) x) 4))
;=> (3 4)

(ignore 1 (car '()))
;=> error: type
