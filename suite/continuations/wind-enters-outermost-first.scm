;; A jump into nested extents runs their before procedures from the outside in.
;; tags: r5rs-6.4

(define again #f)
(define (mark v) (call-with-current-continuation (lambda (k) (set! again k) v)))
(define (within in out body) (dynamic-wind (lambda () (display in)) body (lambda () (display out))))
(define (run)
  (if (within "a" "A" (lambda () (within "b" "B" (lambda () (mark #t))))) (again #f) 'done))

(run)
;prints "abBAabBA"
;=> done
