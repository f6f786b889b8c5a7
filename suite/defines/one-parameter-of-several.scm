;; Redefining a parameter leaves the others alone, and in normal order drops its operand.
;; tags: sicp-4.1.6 sicp-4.2.2

(define (f a b c) (define b 'new) (list a b c))

(f 1 2 3)
;=> (1 new 3)

(f 1 (car '()) 3)
;=> error: type
;=> [order=normal] (1 new 3)
