;; A return into the operator position calls the new procedure on the same operands.
;; tags: r5rs-6.4 r5rs-4.1.3

(define again #f)
(define rounds 0)
(define (mark v) (call-with-current-continuation (lambda (k) (set! again k) v)))
(define (run)
  (display ((mark +) 3 4))
  (set! rounds (+ rounds 1))
  (if (= rounds 1) (again list) 'done))

(run)
;prints "7(3 4)"
;=> done
