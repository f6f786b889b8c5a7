;; A jump between two extents leaves one and enters the other, but stays in the one that holds both.
;; tags: r5rs-6.4

(define again #f)
(define (mark v) (call-with-current-continuation (lambda (k) (set! again k) v)))
(define (within in out body) (dynamic-wind (lambda () (display in)) body (lambda () (display out))))
(define (siblings)
  (if (within "a" "A" (lambda () (mark #t))) (within "b" "B" (lambda () (again #f))) 'done))

(within "(" ")" siblings)
;prints "(aAbBaA)"
;=> done
