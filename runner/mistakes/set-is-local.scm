;; `set!` makes a new local variable instead of changing the one in scope
;; section: SICP 4.1.3
;; blames: assignment closures set!

(define n 1)
((lambda () (set! n 2)))
n
;=> 2
;; wrongly: 1
