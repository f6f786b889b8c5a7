;; Definitions grouped by begin count as the body's own under every scoping rule.
;; tags: sicp-4.1.6 r5rs-5.2.2 ex-4.18 ex-4.19

(define x 1)
(define (early-read) (define y x) (begin (define x 2)) y)
(define (leading) (begin (define a 1) (define b (+ a 1))) b)

(early-read)
;=> 1
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] 2

(leading)
;=> 2
;=> [defines=letrec] error: unassigned-variable
