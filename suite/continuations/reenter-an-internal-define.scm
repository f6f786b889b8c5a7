;; A second return into an internal definition gives the name its new value and runs the body again.
;; tags: r5rs-6.4 r5rs-5.2.2

(define again #f)
(define (run)
  (define size (call-with-current-continuation (lambda (k) (set! again k) 1)))
  (display size)
  (if (< size 8) (again (* size 2)) 'done))

(run)
;prints "1248"
;=> done
