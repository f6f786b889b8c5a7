;; A sort that was left from a comparison can be resumed there, after another sort has run.
;; tags: r5rs-6.4 dialect

(define again #f)
(define (pausing out)
  (lambda (a b) (if (not again) (call-with-current-continuation (lambda (k) (set! again k) (out #f)))) (< a b)))
(define (run)
  (or (call-with-current-continuation (lambda (out) (sort (list 4 1 5 3 2) (pausing out))))
      (begin (display (sort (list 9 7 8) <)) (again #f))))

(run)
;prints "(7 8 9)"
;=> (1 2 3 4 5)
