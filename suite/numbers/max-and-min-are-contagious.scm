;; A float among the arguments makes the result a float, even if it loses.
;; tags: r5rs-6.2.5

(max 5 2.)
;=> 5.0

(max 2. 5)
;=> 5.0

(min 1/2 3.)
;=> 0.5

(min 4 9. 1)
;=> 1.0
