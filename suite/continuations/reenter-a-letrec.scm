;; A second return into a letrec's value gives its name the new value, which a sibling procedure sees.
;; tags: r5rs-6.4 r5rs-4.2.2

(define again #f)
(define rounds 0)
(define (run)
  (letrec ((get (lambda () x)) (x (call-with-current-continuation (lambda (k) (set! again k) 'old))))
    (display (get))
    (set! rounds (+ rounds 1))
    (if (= rounds 1) (again 'new) 'done)))

(run)
;prints "oldnew"
;=> done
