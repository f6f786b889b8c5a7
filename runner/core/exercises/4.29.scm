;; thunks that remember their values
;; for: normal
;; untouched: 2
;; wrong: a thunk does not remember its value as it should

(define runs 0)
(define (counted) (set! runs (+ runs 1)) 4)
(define (twice x) (+ x x))
(begin (twice (counted)) runs)
;=> 1
((lambda (y) (+ (twice y) y)) (counted))
;=> 12
runs
;=> 2

;; wrong: a thunk that is called as an operator does not remember its value
(define makings 0)
(define (make) (set! makings (+ makings 1)) (lambda () 1))
((lambda (f) (if (= (f) (f)) (+ makings 0) 0)) (make))
;=> 1
