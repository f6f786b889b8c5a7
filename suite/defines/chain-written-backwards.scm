;; Simultaneous definitions can come in any order, and each call computes its own.
;; tags: sicp-4.1.6 ex-4.19

(define (f n)
  (define d (* c 2))
  (define c (+ b a))
  (define b (* a a))
  (define a n)
  (list a b c d))

(f 3)
;=> error: unbound-variable
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] (3 9 12 24)

(f 1)
;=> error: unbound-variable
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] (1 1 2 4)
