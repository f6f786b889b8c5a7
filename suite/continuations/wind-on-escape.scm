;; A jump out of the body runs the after procedure and still delivers its own value.
;; tags: r5rs-6.4

(call-with-current-continuation
 (lambda (k)
   (dynamic-wind (lambda () (display "in "))
                 (lambda () (k 'left) (display "never "))
                 (lambda () (display "out") 'ignored))))
;prints "in out"
;=> left
