;; A delayed operand captures the continuation of its first use, so re-entry skips the start of the body.
;; tags: r5rs-6.4 sicp-4.2.2

(define again #f)
(define rounds 0)
(define (mark v) (call-with-current-continuation (lambda (k) (set! again k) v)))
(define (use x)
  (display "start ")
  (display x)
  (set! rounds (+ rounds 1))
  (if (= rounds 1) (again "x ") 'done))

(use (mark "x "))
;prints "start x start x "
;prints [order=normal] "start x x "
;=> done
