;; eq? compares numbers and characters by value.
;; tags: r5rs-6.1 dialect

(eq? 123456 (+ 123455 1))
;=> #t

(eq? (expt 10 30) (expt 10 30))
;=> #t

(eq? (/ 1 3) (/ 2 6))
;=> #t

(eq? 2.5 (+ 2 0.5))
;=> #t

(eq? #\λ (string-ref "λ" 0))
;=> #t

(eq? 2 2.)
;=> #f
