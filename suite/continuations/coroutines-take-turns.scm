;; Two loops hand control to each other, and each keeps its own place.
;; tags: r5rs-6.4

(define (other ignored) (for-each (lambda (n) (display n) (switch)) '(1 2 3)))
(define (switch)
  (define target other)
  (call-with-current-continuation (lambda (k) (set! other k) (target #f))))

(begin (for-each (lambda (s) (display s) (switch)) '(a b c)) 'done)
;prints "a1b2c3"
;=> done
