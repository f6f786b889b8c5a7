;; Each return into one operand makes the call again with the other operands intact.
;; tags: r5rs-6.4 r5rs-4.1.3

(define again #f)
(define rounds 0)
(define (mark v) (call-with-current-continuation (lambda (k) (set! again k) v)))
(define (run)
  (display (list (+ 1 1) (mark 0) (+ 2 2)))
  (set! rounds (+ rounds 1))
  (if (< rounds 3) (again rounds) 'done))

(run)
;prints "(2 0 4)(2 1 4)(2 2 4)"
;=> done
