;; A promise whose expression failed has no value yet, and is tried again.
;; tags: r5rs-6.4 sicp-3.5.1

(define divisor 0)
(define p (delay (begin (display "try") (/ 6 divisor))))

(force p)
;prints "try"
;=> error: division-by-zero

(force p)
;prints "try"
;=> error: division-by-zero

(set! divisor 2)

(force p)
;prints "try"
;=> 3

(force p)
;prints [promises=unmemoized] "try"
;=> 3
