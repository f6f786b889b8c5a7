;; A delayed operator is forced at each call, and computed only once if thunks remember.
;; tags: sicp-4.2.2 ex-4.28 ex-4.29

(define (make-adder n) (display "made") (lambda (k) (+ k n)))
(define (thrice f x) (f (f (f x))))

(thrice (make-adder 2) 1)
;prints "made"
;prints [memo=off] "mademademade"
;=> 7

(define (ignore f) 'unused)

(ignore (make-adder 2))
;prints "made"
;prints [order=normal] ""
;=> unused
