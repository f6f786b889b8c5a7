;; A do needs well-formed variables and a test clause.
;; tags: r5rs-7.1.3 r5rs-4.2.4

(do)
;=> error: syntax

(do ((i 0)))
;=> error: syntax

(do ((i 0)) ())
;=> error: syntax

(do (i 0) (#t 1))
;=> error: syntax

(do ((i 0 1 2)) (#t 1))
;=> error: syntax

(do ((i 0) (i 1)) (#t i))
;=> error: syntax
