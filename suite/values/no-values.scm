;; A producer that returns no values calls the consumer with no arguments.
;; tags: r5rs-6.4

(call-with-values (lambda () (values)) (lambda () 'none))
;=> none

(call-with-values values list)
;=> ()
