;; With one argument, - negates and / takes the reciprocal.
;; tags: r5rs-6.2.5 mistake

(- 8)
;=> -8

(- -2/3)
;=> 2/3

(- 1.5)
;=> -1.5

(/ 8)
;=> 1/8

(/ -2/3)
;=> -3/2

(/ 1/5)
;=> 5

(/ 4.)
;=> 0.25
