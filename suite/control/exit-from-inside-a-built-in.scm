;; exit with a status leaves through a walk, a promise and eval.
;; tags: sicp-4.1.4 dialect

(define (leave) (force (delay (eval '(exit 3) user-initial-environment))))

(for-each (lambda (x) (display x) (if (= x 2) (leave) x)) '(1 2 3))
;prints "12"

(display "never")
