;; A clause with no body gives the value of its test.
;; tags: r5rs-4.2.1

(define (first-of a b) (cond (a) (b) (else 'neither)))

(first-of 1 2)
;=> 1

(first-of #f 2)
;=> 2

(first-of #f #f)
;=> neither

(cond (#f) ((cdr '(1))))
;=> ()

(+ 1 (cond ((+ 1 1)) (else 10)))
;=> 3
