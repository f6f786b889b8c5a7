;; rationalize finds the simplest ratio within a tolerance, ends included.
;; tags: r5rs-6.2.5

(rationalize 314/100 1/100)
;=> 22/7

(rationalize -314/100 1/100)
;=> -22/7

(rationalize 5/8 0)
;=> 5/8

(rationalize 1/4 1/2)
;=> 0

(rationalize 5/2 1/2)
;=> 2

(rationalize 7/10 -1/20)
;=> 2/3

(rationalize 0.26 1/50)
;=> 0.25
