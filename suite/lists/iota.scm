;; iota takes a count, then an optional start and step.
;; tags: sicp-2.2.3 dialect

(iota 4)
;=> (0 1 2 3)

(iota 0)
;=> ()

(iota 3 5)
;=> (5 6 7)

(iota 4 1 -2)
;=> (1 -1 -3 -5)

(iota 3 0 1/2)
;=> (0 1/2 1)

(iota 3 1. 0.5)
;=> (1.0 1.5 2.0)

(iota 2 9223372036854775807)
;=> (9223372036854775807 9223372036854775808)
