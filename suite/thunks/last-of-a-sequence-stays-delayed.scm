;; Forcing sequences does not force their last expression.
;; tags: sicp-4.2.2 ex-4.30

(define (announce x) (display "in") x)

(define held (announce (begin (display "operand") 1)))
;prints "operandin"
;prints [order=normal] "in"

held
;prints [order=normal] "operand"
;=> 1
