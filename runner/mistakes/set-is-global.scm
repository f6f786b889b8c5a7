;; `set!` changes a global variable instead of the nearest one
;; section: SICP 4.1.3
;; blames: assignment names closures set!

(define n 1)
((lambda (n) (set! n 2)) 0)
n
;=> 1
;; wrongly: 2
