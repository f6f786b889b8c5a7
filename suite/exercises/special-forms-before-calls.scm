;; A definition or assignment is not taken for a call, and call is not a keyword.
;; tags: sicp-4.1.2 ex-4.2 mistake

(define x 3)

(begin (set! x (+ x 1)) x)
;=> 4

(define (call f a) (f a))

(call - x)
;=> -4
