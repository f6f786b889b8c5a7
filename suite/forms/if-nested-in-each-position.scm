;; An if may be the test, the consequent or the alternative of another.
;; tags: r5rs-4.1.5

(define (same? a b) (if (if a b (if b #f #t)) 'same 'different))
(define (quadrant a b) (if a (if b 1 2) (if b 3 4)))

(list (same? #t #t) (same? #f #f))
;=> (same same)

(list (same? #t #f) (same? #f #t))
;=> (different different)

(list (quadrant #t #t) (quadrant #t #f) (quadrant #f #t) (quadrant #f #f))
;=> (1 2 3 4)

(+ (if #t 1 2) (if #f 10 20))
;=> 21
