;; Two closures over one parameter share one evaluation of its operand.
;; tags: sicp-4.2.2 ex-4.29

(define plus #f)
(define minus #f)
(define (install! n) (set! plus (lambda (k) (+ k n))) (set! minus (lambda (k) (- k n))) 'installed)

(install! (begin (display "n") 3))
;prints "n"
;prints [order=normal] ""
;=> installed

(plus 10)
;prints [order=normal] "n"
;=> 13

(minus 10)
;prints [memo=off] "n"
;=> 7
