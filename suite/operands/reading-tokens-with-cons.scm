;; A parser that takes two tokens in one call swaps them when operands run from the right.
;; tags: sicp-4.1.1 ex-4.1 mistake

(define tokens '(a b c d))
(define (next!) (define token (car tokens)) (set! tokens (cdr tokens)) token)
(define (next-two!) (define one (next!)) (list one (next!)))

(list (next!) (next!))
;=> (a b)
;=> [operands=right-to-left] (b a)

(next-two!)
;=> (c d)
