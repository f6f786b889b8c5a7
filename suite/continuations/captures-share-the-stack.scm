;; A capture at each level of a recursion does not copy the levels below it again.
;; tags: r5rs-6.4 large dialect
;; memory: 32M

(define (count n)
  (if (= n 0) 0 (+ 1 (call-with-current-continuation (lambda (k) (k (count (- n 1))))))))
(+ 0 (count 20000))
;=> 20000
;=> [memo=off] error: limit
