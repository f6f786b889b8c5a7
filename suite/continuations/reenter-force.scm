;; A promise keeps the first value that it finishes with, though its expression returns again.
;; tags: r5rs-6.4

(define again #f)
(define rounds 0)
(define p (delay (call-with-current-continuation (lambda (k) (set! again k) 'old))))
(define (run)
  (display (force p))
  (set! rounds (+ rounds 1))
  (if (= rounds 1) (again 'new) (force p)))

(run)
;prints "oldold"
;prints [promises=unmemoized] "oldnew"
;=> old
