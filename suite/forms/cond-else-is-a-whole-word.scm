;; A test that only begins like else is an ordinary variable.
;; tags: r5rs-4.2.1 r5rs-2.1 mistake

(define elsewhere #f)

(cond (elsewhere 1) (else 2))
;=> 2
