;; Cond, and and or take the empty list as true, quoted or computed.
;; tags: r5rs-6.3.1 r5rs-4.2.1 mistake

(cond ((cdr '(1)) 1) (else 2))
;=> 1

(and '() 1)
;=> 1

(or '() 1)
;=> ()
