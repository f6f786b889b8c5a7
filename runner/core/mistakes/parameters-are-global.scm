;; a call overwrites the outer variables that have its parameters' names
;; section: SICP 3.2.2
;; blames: names closures

(define x 1)
((lambda (x) x) 2)
x
;=> 1
;; wrongly: 2
