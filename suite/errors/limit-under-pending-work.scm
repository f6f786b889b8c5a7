;; Running out of steps abandons pending calls and keeps the effects made so far.
;; tags: sicp-4.1.5 sicp-1.2.1
;; steps: 500

(define n 0)
(define (deeper) (set! n (+ n 1)) (+ 1 (deeper)))

(deeper)
;=> error: limit

(< 10 n)
;=> #t

(map (lambda (x) (deeper)) '(1 2))
;=> error: limit

(force (delay (deeper)))
;=> error: limit

(+ 1 2)
;=> 3
