;; Re-entry from a later form makes a global definition again, and does not run the forms between.
;; tags: r5rs-6.4 r5rs-5.2.1 dialect

(define again #f)
(define level (call-with-current-continuation (lambda (k) (set! again k) 1)))
(define copy level)

(again 2)
;=> _

(list level copy)
;=> (2 1)
