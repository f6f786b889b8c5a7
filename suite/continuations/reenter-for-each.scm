;; Re-entry into for-each goes on from the captured place in each list.
;; tags: r5rs-6.4

(define again #f)
(define rounds 0)
(define (show a b)
  (display a) (display b)
  (if (= b 1) (call-with-current-continuation (lambda (k) (set! again k)))))
(define (run)
  (for-each show '(a b c) '(1 2 3))
  (set! rounds (+ rounds 1))
  (if (= rounds 1) (again #f) 'done))

(run)
;prints "a1b2c3b2c3"
;=> done
