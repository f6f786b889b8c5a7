;; The receiver of a => clause gets the forced value of the test, so it never runs the test again.
;; tags: sicp-4.2.2 r5rs-4.2.1 ex-4.5

(define (same x) x)
(define calls 0)
(define (noted x) (set! calls (+ calls 1)) x)

(cond ((same (noted 4)) => (lambda (v) (* v v))) (else 'no))
;=> 16

calls
;=> 1

(cond ((same #f) => car) (else 'no))
;=> no
