;; A generator hands out one leaf at each call and goes on from where it stopped.
;; tags: r5rs-6.4

(define return #f)
(define (yield x) (call-with-current-continuation (lambda (k) (set! resume k) (return x))))
(define (walk t) (if (list? t) (for-each walk t) (yield t)))
(define (resume ignored) (walk '((a (b)) () c)) (return 'end))
(define (next) (call-with-current-continuation (lambda (k) (set! return k) (resume #f))))

(do ((i 0 (+ i 1))) ((= i 4) 'done) (display (next)))
;prints "abcend"
;=> done
