;; A delayed operand that was left by a jump is evaluated again at its next use.
;; tags: r5rs-6.4 sicp-4.2.2

(define out #f)
(define (use x)
  (call-with-current-continuation (lambda (k) (set! out k) (+ x 1)))
  (set! out #f)
  (+ x 1))

(use (begin (display "run ") (if out (out #f) 4)))
;prints "run "
;prints [order=normal] "run run "
;=> 5
