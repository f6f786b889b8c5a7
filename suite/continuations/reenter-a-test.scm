;; A second return into the test of an if can take the other branch.
;; tags: r5rs-6.4 r5rs-4.1.5

(define again #f)
(define (run)
  (if (call-with-current-continuation (lambda (k) (set! again k) #t))
      (begin (display "first") (again #f))
      'second))

(run)
;prints "first"
;=> second
