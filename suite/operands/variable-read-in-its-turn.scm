;; A plain variable among the operands is read in its turn, not before or after the rest.
;; tags: sicp-4.1.1 ex-4.1 mistake

(define n 1)

(list n (begin (set! n 2) 'set) n)
;=> (1 set 2)
;=> [operands=right-to-left] (2 set 1)

(define (local k) (- k (begin (set! k 10) 1)))

(local 5)
;=> 4
;=> [operands=right-to-left] 9
