;; a closure copies its frame instead of sharing it
;; section: SICP 3.2.3
;; blames: assignment closures internal-definitions

((lambda (n) (begin (define get (lambda () n)) (set! n 2) (get))) 1)
;=> 2
;; wrongly: 1
