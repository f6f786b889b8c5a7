;; An exact base to a natural power is exact.
;; tags: r5rs-6.2.5 sicp-1.2.4

(expt 3 4)
;=> 81

(expt -2 5)
;=> -32

(expt 0 0)
;=> 1

(expt 0 3)
;=> 0

(expt -2/3 3)
;=> -8/27

(expt 2 63)
;=> 9223372036854775808

(expt -2 63)
;=> -9223372036854775808

(expt 2 100)
;=> 1267650600228229401496703205376
