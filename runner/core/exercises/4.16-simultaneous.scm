;; internal definitions scanned out
;; untouched: 1
;; scan: unassigned
;; blames: internal-definitions
;; wrong: internal definitions are not scanned out as they should be

(define outer 1)
((lambda () (define early outer) (define late 2) early))
((lambda () (define early outer) (define outer 2) early))
;=> 2
((lambda (n) (define (a) (b)) (define (b) n) (a)) 7)
;=> 7
((lambda (n) (set! n (+ n 1)) (define a 3) (+ a n)) 3)
;=> 7
((lambda () (define a 3) (define b (+ a 4)) b))
;=> 7
