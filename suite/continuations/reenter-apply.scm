;; A continuation captured under apply keeps both the applied procedure's frame and its caller.
;; tags: r5rs-6.4

(define again #f)
(define rounds 0)
(define (mark v) (call-with-current-continuation (lambda (k) (set! again k) v)))
(define (run)
  (display (list (apply (lambda (a b) (+ a (mark 0) b)) 10 '(200))))
  (set! rounds (+ rounds 1))
  (if (< rounds 3) (again rounds) 'done))

(run)
;prints "(210)(211)(212)"
;=> done
