;; Definitions inside a begin belong to the surrounding scope.
;; tags: r5rs-5.2 r5rs-4.2.3

(begin (define a 1) (define b (+ a 1)))
(define (f) (begin (define a 10) (begin (define c 20))) (+ a c))

(list a b)
;=> (1 2)

(f)
;=> 30

a
;=> 1

(begin (define (g) (h)) (define (h) 'later) (g))
;=> later
