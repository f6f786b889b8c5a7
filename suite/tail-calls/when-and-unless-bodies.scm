;; The last expression of a when or an unless is in tail position.
;; tags: r5rs-3.5

(define n 0)
(define (up) (when (< n 5000) (set! n (+ n 1)) (up)))
(define (down) (unless (= n 0) (set! n (- n 1)) (down)))

(begin (up) n)
;=> 5000

(begin (down) n)
;=> 0
