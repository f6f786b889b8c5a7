;; An after procedure that is run by a jump can enter and leave an extent of its own.
;; tags: r5rs-6.4

(define (within in out body) (dynamic-wind (lambda () (display in)) body (lambda () (display out))))
(define (tidy) (within "t" "T" (lambda () 'ignored)))

(call-with-current-continuation
 (lambda (k) (within "a" "A" (lambda () (dynamic-wind list (lambda () (k 'left)) tidy)))))
;prints "atTA"
;=> left
