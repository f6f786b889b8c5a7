;; A jump out of nested extents runs their after procedures from the inside out.
;; tags: r5rs-6.4

(define (within in out body) (dynamic-wind (lambda () (display in)) body (lambda () (display out))))

(call-with-current-continuation
 (lambda (k) (within "a" "A" (lambda () (within "b" "B" (lambda () (k 'left)))))))
;prints "abBA"
;=> left
