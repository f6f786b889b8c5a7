;; The root of an exact square is exact, however big.
;; tags: r5rs-6.2.5 dialect

(sqrt 0)
;=> 0

(sqrt 144)
;=> 12

(sqrt 9/49)
;=> 3/7

(sqrt 9223372030926249001)
;=> 3037000499

(sqrt 10000000000000000000200000000000000000001)
;=> 100000000000000000001
