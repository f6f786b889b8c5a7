;; A second return into a let's value binds the new value, but a delayed one keeps its first.
;; tags: r5rs-6.4 r5rs-4.2.2 sicp-4.2.2

(define again #f)
(define rounds 0)
(define (run)
  (let ((x (call-with-current-continuation (lambda (k) (set! again k) 'old))))
    (display x)
    (set! rounds (+ rounds 1))
    (if (= rounds 1) (again 'new) 'done)))

(run)
;prints "oldnew"
;prints [order=normal memo=on] "oldold"
;=> done
