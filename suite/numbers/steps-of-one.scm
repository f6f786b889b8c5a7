;; inc and 1+ add one, and dec and -1+ take one away, from any number.
;; tags: sicp-1.3.1

(list (inc 4) (1+ 4) (dec 4) (-1+ 4))
;=> (5 5 3 3)

(list (inc 1/2) (dec 1/2))
;=> (3/2 -1/2)

(list (1+ 1.5) (-1+ 1.5))
;=> (2.5 0.5)

(inc 9223372036854775807)
;=> 9223372036854775808

(dec -9223372036854775808)
;=> -9223372036854775809
