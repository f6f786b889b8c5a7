;; Each later argument is taken from, or divides, the result so far.
;; tags: r5rs-6.2.5 mistake

(- 20 5 3)
;=> 12

(- 1 2 3 4)
;=> -8

(/ 120 4 3)
;=> 10

(/ 1 2 3 4)
;=> 1/24
