;; Quasiquote takes one template, and a splice needs a list around it.
;; tags: sicp-4.1.7 r5rs-4.2.6 dialect

(if #t 'fine (quasiquote))
;=> fine
;=> [syntax=early] error: syntax

(if #t 'fine `(a ,(if)))
;=> fine
;=> [syntax=early] error: syntax

(quasiquote a b)
;=> error: syntax

`(a ,(if))
;=> error: syntax

`,@(list 1)
;=> error: syntax
