;; Zero is true when it is computed, and to cond, and and or.
;; tags: r5rs-6.3.1 r5rs-4.2.1 mistake

(if (- 2 2) 1 2)
;=> 1

(cond (0 1) (else 2))
;=> 1

(and 0 1)
;=> 1

(or 0 1)
;=> 0
