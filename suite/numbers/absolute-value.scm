;; abs keeps the type of its argument.
;; tags: r5rs-6.2.5 sicp-1.1.6

(abs -12)
;=> 12

(abs 12)
;=> 12

(abs 0)
;=> 0

(abs -3/8)
;=> 3/8

(abs -2.)
;=> 2.0

(abs -100000000000000000000)
;=> 100000000000000000000
