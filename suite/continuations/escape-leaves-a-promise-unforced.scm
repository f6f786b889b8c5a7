;; A promise that was left by a jump has no value yet, so the next force runs it again.
;; tags: r5rs-6.4

(define out #f)
(define p (delay (begin (display "run") (if out (out 'left) 'finished))))

(call-with-current-continuation (lambda (k) (set! out k) (force p)))
;prints "run"
;=> left

(begin (set! out #f) (force p))
;prints "run"
;=> finished
