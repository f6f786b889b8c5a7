;; remainder has the sign of its first argument.
;; tags: r5rs-6.2.5 mistake

(remainder 17 5)
;=> 2

(remainder -17 5)
;=> -2

(remainder 17 -5)
;=> 2

(remainder -17 -5)
;=> -2

(remainder -15 5)
;=> 0
