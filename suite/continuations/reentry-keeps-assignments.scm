;; Going back to a continuation does not undo assignments to local variables.
;; tags: r5rs-6.4 r5rs-4.1.6

(define (run count again)
  (call-with-current-continuation (lambda (k) (set! again k)))
  (set! count (+ count 1))
  (display count)
  (if (< count 4) (again #f) count))

(run 0 #f)
;prints "1234"
;=> 4
