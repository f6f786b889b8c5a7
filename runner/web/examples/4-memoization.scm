;; Memoization: once, or each time?
;; on: lazy,lazy+memo=off

(define calls 0)

(define (counted value)
  (set! calls (+ calls 1))
  value)

;; `side` is needed three times.
(define (volume side)
  (* side side side))

(volume (counted 2))

calls
