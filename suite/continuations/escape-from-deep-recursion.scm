;; One jump leaves every waiting call of a recursion.
;; tags: r5rs-6.4

(define (dive n out) (if (= n 0) (out 'bottom) (begin (dive (- n 1) out) (display "up") n)))

(call-with-current-continuation (lambda (k) (dive 100 k)))
;=> bottom
