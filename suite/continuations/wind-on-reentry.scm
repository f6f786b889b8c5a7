;; A jump back into the body runs the before procedure again, and the after one when it ends.
;; tags: r5rs-6.4

(define again #f)
(define rounds 0)
(define (mark v) (call-with-current-continuation (lambda (k) (set! again k) v)))
(define (run)
  (dynamic-wind (lambda () (display "<")) (lambda () (display (mark 0))) (lambda () (display ">")))
  (set! rounds (+ rounds 1))
  (if (< rounds 3) (again rounds) 'done))

(run)
;prints "<0><1><2>"
;=> done
