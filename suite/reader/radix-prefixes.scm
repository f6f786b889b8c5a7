;; #b, #o, #d and #x choose the radix, in either case, with the sign after the prefix.
;; tags: r5rs-7.1.1 r5rs-6.2.4

#b1011
;=> 11

#o17
;=> 15

#d17
;=> 17

#xff
;=> 255

#XFF
;=> 255

#x-1e
;=> -30

#b1/10
;=> 1/2

#x10000000000000000
;=> 18446744073709551616
