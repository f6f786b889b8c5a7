;; quotient rounds towards zero, not downwards.
;; tags: r5rs-6.2.5 mistake

(quotient 17 5)
;=> 3

(quotient -17 5)
;=> -3

(quotient 17 -5)
;=> -3

(quotient -17 -5)
;=> 3

(quotient -1 5)
;=> 0
