;; truly simultaneous definitions
;; untouched: 11 error

(define a 1)
((lambda (x) (define b (+ a x)) (define a 5) b) 10)
;=> 15
((lambda (x) (define a 5) (define b (+ a x)) b) 10)
;=> 15
;; wrong: definitions are simultaneous only where a value is a constant
((lambda (x) (define b (+ a x)) (define a (+ 2 3)) b) 10)
;=> 15
((lambda (x) (define c (+ b 1)) (define b (+ a x)) (define a (* x 2)) c) 10)
;=> 31
;; wrong: simultaneous definitions cannot call each other
((lambda () (define (up n) (if (= n 0) 7 (down (- n 1)))) (define (down n) (up n)) (up 2)))
;=> 7
;; wrong: a simultaneous definition is taken to need a name that it only quotes or binds
((lambda () (define a 'a) (define b ((lambda (b) b) 7)) b))
;=> 7
