;; #e reads a decimal exactly, with no float on the way, and #i makes a float.
;; tags: r5rs-7.1.1 r5rs-6.2.4

#e1.5
;=> 3/2

#e0.1
;=> 1/10

#e1e23
;=> 100000000000000000000000

#e-12e-3
;=> -3/250

#i3
;=> 3.0

#i1/4
;=> 0.25

#i#x10
;=> 16.0

#x#e10
;=> 16
