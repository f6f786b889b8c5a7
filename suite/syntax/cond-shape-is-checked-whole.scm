;; A bad clause spoils its cond even when an earlier clause would be taken.
;; tags: sicp-4.1.7 r5rs-4.2.1 dialect

(if #t 'fine (cond 5))
;=> fine
;=> [syntax=early] error: syntax

(cond ((begin (display "never") #t) 1) 5)
;=> error: syntax

(cond (#t 1) ())
;=> error: syntax

(cond (#t 1) (else))
;=> error: syntax

(cond (#t 1) (else 2) (#t 3))
;=> error: syntax

(cond (#t 1) (#f . 2))
;=> error: syntax
