;; A lambda gives call by name and a promise call by need, whatever the evaluator's own order.
;; tags: sicp-4.2.2 ex-4.31

(define calls 0)
(define (noted x) (set! calls (+ calls 1)) x)
(define (by-name get) (+ (get) (get)))
(define (by-need promise) (+ (force promise) (force promise)))

(by-name (lambda () (noted 4)))
;=> 8

calls
;=> 2

(define promised (delay (noted 4)))

(by-need promised)
;=> 8

calls
;=> 3
;=> [promises=unmemoized] 4

(by-need (delay (noted 4)))
;=> 8

calls
;=> 4
;=> [memo=off] 5
;=> [promises=unmemoized] 6
