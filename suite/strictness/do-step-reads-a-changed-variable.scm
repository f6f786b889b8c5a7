;; A delayed accumulator reads a counter only after the loop has finished changing it.
;; tags: sicp-4.2.2 r5rs-4.2.4 mistake

(define n 0)

(do ((sum 0 (+ sum n))) ((= n 3) sum) (set! n (+ n 1)))
;=> 6
;=> [order=normal] 9

n
;=> 3
