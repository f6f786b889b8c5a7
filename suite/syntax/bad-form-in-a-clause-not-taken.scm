;; The expressions inside a well-shaped cond are checked only when they run, unless analyzed first.
;; tags: sicp-4.1.7 r5rs-4.2.1

(cond (#f (if)) (else 'body))
;=> body
;=> [syntax=early] error: syntax

(cond (#t 'test) ((if) 1))
;=> test
;=> [syntax=early] error: syntax

(cond (#f => (if)) (else 'receiver))
;=> receiver
;=> [syntax=early] error: syntax

(cond (#f 1) ((if) 2))
;=> error: syntax
