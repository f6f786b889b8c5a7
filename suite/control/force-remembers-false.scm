;; A promise whose value is #f has still been forced.
;; tags: r5rs-6.4 mistake

(define runs 0)
(define p (delay (begin (set! runs (+ runs 1)) #f)))

(force p)
;=> #f

(force p)
;=> #f

runs
;=> 1
;=> [promises=unmemoized] 2
