;; Re-entry into one operand binds the others afresh, except in normal order, where the call came first.
;; tags: r5rs-6.4 r5rs-4.1.4 sicp-4.2.2

(define again #f)
(define rounds 0)
(define (mark v) (call-with-current-continuation (lambda (k) (set! again k) v)))
(define (grow a b c)
  (display b) (set! a (* a 2)) (set! c (* c 3))
  (set! rounds (+ rounds 1))
  (if (= rounds 1) (again 0) (list a c)))

(grow 1 (mark 0) 1)
;prints "00"
;=> (2 3)
;=> [order=normal] (4 9)
