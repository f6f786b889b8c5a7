;; A closure refers to its environment, so it sees later assignments and its own are seen.
;; tags: sicp-3.2.1 mistake

(define x 1)
(define get (lambda () x))
(set! x 2)

(get)
;=> 2

((lambda (n) ((lambda (get) (begin (set! n 4) (get))) (lambda () n))) 3)
;=> 4

((lambda (n) (begin ((lambda () (set! n 6))) n)) 5)
;=> 6
