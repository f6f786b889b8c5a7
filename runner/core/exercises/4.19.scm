;; truly simultaneous definitions
;; untouched: 11 error

(define a 1)
((lambda (x) (define b (+ a x)) (define a 5) b) 10)
;=> 15
((lambda (x) (define a 5) (define b (+ a x)) b) 10)
;=> 15
