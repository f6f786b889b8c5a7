;; Forty doublings take forty calls with memoization and about 2^40 without.
;; tags: sicp-4.2.2 ex-4.29
;; steps: 3000

(define (double-up x times) (if (= times 0) x (double-up (+ x x) (- times 1))))

(double-up 1 3)
;=> 8

(double-up 1 40)
;=> 1099511627776
;=> [memo=off] error: limit
