;; `permanent-set!` inside `if-fail`
;; for: amb
;; keyword: if-fail
;; with: permanent-set!

;; wrong: what `permanent-set!` gathers inside an `if-fail` is not there for its second expression
(define trail 0)
(if-fail ((lambda (x) (permanent-set! trail (+ (* trail 10) x)) (amb)) (amb 1 2 3)) trail)
;=> 123
