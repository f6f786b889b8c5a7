;; A procedure that wraps or passes over a delayed #f, and forces a true operand only once.
;; tags: sicp-4.2.2 r5rs-4.2.1 ex-4.4

(define (say x) (display x) x)
(define (any a b c) (or a b c))

(any (= 1 2) #f 3)
;=> 3

(any #f (say 2) #f)
;prints "2"
;=> 2

(any (null? '()) (car '()) 3)
;=> error: type
;=> [order=normal] #t
