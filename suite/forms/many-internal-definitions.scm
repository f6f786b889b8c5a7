;; A frame holds a dozen definitions beside its parameters, afresh for each call.
;; tags: r5rs-5.2.2 sicp-4.1.6

(define (table p q)
  (define a (+ p 1)) (define b (+ p 2)) (define c (+ p 3)) (define d (+ p 4))
  (define e (* q 1)) (define f (* q 2)) (define g (* q 3)) (define h (* q 4))
  (define (sums) (list a b c d))
  (define (products) (list e f g h))
  (define (bump!) (set! h (+ h 1)))
  (define (all) (list p q (sums) (products)))
  (bump!)
  all)
(define first (table 0 10))
(define second (table 100 1))

(first)
;=> (0 10 (1 2 3 4) (10 20 30 41))

(second)
;=> (100 1 (101 102 103 104) (1 2 3 5))
