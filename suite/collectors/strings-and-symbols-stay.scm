;; A string that was made, and a symbol that was made from one, outlive much garbage.
;; tags: r5rs-1.1 large

(define (twice n work) (if (= n 0) (work) (begin (twice (- n 1) work) (twice (- n 1) work))))
(define (doubled n items) (if (= n 0) items (doubled (- n 1) (append items items))))
(define spare (doubled 8 '(0)))
(define (churn) (twice 9 (lambda () (reverse spare))) 0)

(define text (string-append "kept" "-" "whole"))
(define name (string->symbol (string-append "only" "-here")))

(begin (churn) (list text (eq? name (string->symbol "only-here")) (symbol->string name)))
;=> ("kept-whole" #t "only-here")
