;; Each call has its own frame, so a later or a recursive call does not overwrite an earlier one's variables.
;; tags: sicp-3.2.2 mistake

(define constant (lambda (v) (lambda () v)))
(define one (constant 1))
(define two (constant 2))

(one)
;=> 1

(two)
;=> 2

(define around (lambda (n inner) (+ (+ n (inner)) n)))

(around 1 (lambda () (around 20 (lambda () 300))))
;=> 342
