;; An arrow is followed by exactly one receiver.
;; tags: sicp-4.1.7 r5rs-4.2.1 ex-4.5 dialect

(if #t 'fine (cond (1 =>)))
;=> fine
;=> [syntax=early] error: syntax

(cond (1 =>))
;=> error: syntax

(cond (#f => car cdr) (else 1))
;=> error: syntax
