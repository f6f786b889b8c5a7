;; Without memoization an object built in an operand starts afresh at each use.
;; tags: sicp-4.2.2 ex-4.29

(define (make-counter) (define n 0) (lambda () (set! n (+ n 1)) n))
(define (third-tick tick) (tick) (tick) (tick))

(third-tick (make-counter))
;=> 3
;=> [memo=off] 1

(define named (make-counter))

(third-tick named)
;=> 3
