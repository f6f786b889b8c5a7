;; The waiting calls in a continuation are intact after they have returned and other calls have run.
;; tags: r5rs-6.4

(define again #f)
(define rounds 0)
(define (mark v) (call-with-current-continuation (lambda (k) (set! again k) v)))
(define (stack n base) (if (= n 0) (base) (+ (stack (- n 1) base) n)))
(define (run)
  (display (list (stack 10 (lambda () (mark 0)))))
  (set! rounds (+ rounds 1))
  (stack 30 (lambda () 7))
  (if (< rounds 3) (again (* rounds 100)) 'done))

(run)
;prints "(55)(155)(255)"
;=> done
