;; A program's own delay and cons-stream macros are used in place of the built-in forms.
;; tags: r5rs-4.3.2 sicp-3.5.1

(define-syntax delay (syntax-rules () ((_ e) (lambda () e))))
(define-syntax cons-stream (syntax-rules () ((_ a b) (cons a (delay b)))))
(define (from n) (cons-stream n (begin (display "more ") (from (+ n 1)))))
(define s (from 1))

(car ((cdr s)))
;prints "more "
;=> 2

(car ((cdr s)))
;prints "more "
;=> 2
