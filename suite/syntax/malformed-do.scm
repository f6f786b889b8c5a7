;; A do needs well-formed variables and an exit clause with a test.
;; tags: sicp-4.1.7 r5rs-4.2.4 ex-4.9 dialect

(if #t 'fine (do ((i 0))))
;=> fine
;=> [syntax=early] error: syntax

(do ((i 0)))
;=> error: syntax

(do ((i 0)) ())
;=> error: syntax

(do ((i 0 1 2)) (#t i))
;=> error: syntax

(do ((i)) (#t 1))
;=> error: syntax

(do ((i (display "never")) (i 1)) (#t i))
;=> error: syntax
