;; A promise that failed has no value yet, and runs again.
;; tags: r5rs-6.4

(define divisor 0)
(define p (delay (/ 12 divisor)))

(force p)
;=> error: division-by-zero

(set! divisor 4)

(force p)
;=> 3
