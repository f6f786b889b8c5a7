;; A loop written as a procedure needs its test evaluated afresh at each turn.
;; tags: sicp-4.2.2 ex-4.9 ex-4.29
;; steps: 2000

(define n 0)
(define (while test body) (if test (begin (not body) (while test body)) 'done))

(while (< n 3) (set! n (+ n 1)))
;=> error: limit
;=> [memo=off] done

n
;=> 1
;=> [memo=off] 3
