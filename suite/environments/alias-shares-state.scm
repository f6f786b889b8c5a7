;; A second name for an object shares its state; a second object does not.
;; tags: sicp-3.1.3

(define (make-ticker) (define n 0) (lambda () (set! n (+ n 1)) n))
(define one (make-ticker))
(define alias one)
(define other (make-ticker))

(begin (one) (alias))
;=> 2

(other)
;=> 1

(list (eq? one alias) (eq? one other))
;=> (#t #f)

(begin (set! one other) (alias))
;=> 3
