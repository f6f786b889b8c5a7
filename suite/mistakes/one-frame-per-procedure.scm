;; Each call has its own frame, so a recursive call does not overwrite its caller's variables.
;; tags: sicp-3.2.2 mistake

(define (sum n) (if (= n 0) 0 (+ (sum (- n 1)) n)))
(define (mirror n) (define mine n) (if (< 0 n) (mirror (- n 1))) (display mine) mine)
(define (constant v) (lambda () v))
(define one (constant 1))
(define two (constant 2))

(sum 4)
;=> 10

(mirror 3)
;prints "0123"
;=> 3

(list (one) (two))
;=> (1 2)
