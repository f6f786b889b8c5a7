;; Without memoization the work doubles at each level of a call that uses its parameter twice.
;; tags: sicp-4.2.2 ex-4.29

(define calls 0)
(define (noted x) (set! calls (+ calls 1)) x)
(define (double x) (+ x x))

(double (double (double (double (noted 1)))))
;=> 16

calls
;=> 1
;=> [memo=off] 16
