;; square and cube work across the tower.
;; tags: sicp-1.1.4 sicp-1.3

(square -9)
;=> 81

(square 2/3)
;=> 4/9

(square 1.5)
;=> 2.25

(square 4294967296)
;=> 18446744073709551616

(cube -3)
;=> -27

(cube 0.5)
;=> 0.125

(cube 2097152)
;=> 9223372036854775808
