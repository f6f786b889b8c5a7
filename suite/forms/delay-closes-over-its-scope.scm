;; A promise reads the variables of its own scope, at the time it is forced.
;; tags: r5rs-4.2.5

(define x 1)
(define (promise-of x) (delay (* x 2)))
(define p (delay x))
(set! x 2)

(let ((x 99)) (force p))
;=> 2

(begin (set! x 3) (force p))
;=> 2
;=> [promises=unmemoized] 3

(force (promise-of 21))
;=> 42

(force (force (delay (delay x))))
;=> 3
