;; all the calls of a procedure share one frame
;; section: SICP 3.2.2
;; blames: closures lambda

(define keep (lambda (x) (lambda () x)))
(define first (keep 1))
(define second (keep 2))
(first)
;=> 1
;; wrongly: 2
