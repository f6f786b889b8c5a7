;; Each return into the expression of a set! assigns again.
;; tags: r5rs-6.4 r5rs-4.1.6

(define again #f)
(define (run total)
  (set! total (call-with-current-continuation (lambda (k) (set! again k) 1)))
  (display total)
  (if (< total 9) (again (* total 3)) 'done))

(run 0)
;prints "139"
;=> done
