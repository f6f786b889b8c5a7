;; A name passed to a macro is the caller's own variable, which the expansion can assign.
;; tags: r5rs-4.3.2 r5rs-4.1.6

(define-syntax bump! (syntax-rules () ((_ v) (set! v (+ v 1)))))
(define n 10)

(let ((n 0)) (bump! n) (bump! n) n)
;=> 2

n
;=> 10
