;; `set!` makes a new local variable instead of changing the one in scope
;; section: SICP 4.1.3
;; blames: assignment closures set!

(define n 0)
(define get (lambda () n))
(set! n 1)
(get)
((lambda () (set! n 2)))
n
;=> 2
;; wrongly: 1
