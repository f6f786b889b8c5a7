;; Re-entry into a spliced part of a quasiquote leaves the list that was built before alone.
;; tags: r5rs-6.4 r5rs-4.2.6

(define again #f)
(define earlier #f)
(define (mark v) (call-with-current-continuation (lambda (k) (set! again k) v)))
(define (run)
  (define row `(a ,@(mark (list 1 2)) z))
  (if earlier (list earlier row) (begin (set! earlier row) (again (list 3)))))

(run)
;=> ((a 1 2 z) (a 3 z))
