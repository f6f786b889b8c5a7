;; A loop that takes its test and body as procedures works in every order.
;; tags: sicp-4.1.2 ex-4.9

(define (until done? body) (if (done?) 'finished (begin (body) (until done? body))))
(define n 0)

(until (lambda () (= n 3)) (lambda () (display n) (set! n (+ n 1))))
;prints "012"
;=> finished

(until (lambda () #t) (car '()))
;=> error: type
;=> [order=normal] finished
