;; An error in the procedure ends the walk there; earlier effects stay.
;; tags: r5rs-6.4

(define total 0)

(for-each (lambda (x) (set! total (+ total (car x)))) '((1) (2) oops (4)))
;=> error: type

total
;=> 3

(map (lambda (x) (/ 6 x)) '(1 0 2))
;=> error: division-by-zero

(map (lambda (x) (/ 6 x)) '(1 2))
;=> (6 3)
