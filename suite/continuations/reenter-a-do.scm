;; A do binds its variables anew each round, so re-entry goes on from the captured round.
;; tags: r5rs-6.4 r5rs-4.2.4

(define again #f)
(define rounds 0)
(define (run)
  (do ((i 0 (+ i 1))) ((= i 4) (display "|"))
    (if (= i 1) (call-with-current-continuation (lambda (k) (set! again k))))
    (display i))
  (set! rounds (+ rounds 1))
  (if (= rounds 1) (again #f) 'done))

(run)
;prints "0123|123|"
;=> done
