;; max and min find the extreme wherever it stands.
;; tags: r5rs-6.2.5

(max 4)
;=> 4

(max -5 -2 -9)
;=> -2

(min 6 8 3)
;=> 3

(min 1/2 1/3 2/5)
;=> 1/3

(max 7/2 3)
;=> 7/2
