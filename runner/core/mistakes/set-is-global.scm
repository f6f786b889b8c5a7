;; `set!` changes a global variable instead of the nearest one
;; section: SICP 4.1.3
;; blames: assignment names closures set!

(define n 1)
((lambda (n) n) 0)
((lambda (n) (if (set! n 2) n n)) 0)
;=> 2
;; wrongly: 0
