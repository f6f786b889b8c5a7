;; Forms with a fixed number of parts reject any other number.
;; tags: r5rs-7.1.3 sicp-3.5.1 dialect

(delay)
;=> error: syntax

(cons-stream 1)
;=> error: syntax

(cons-stream 1 2 3)
;=> error: syntax

(quasiquote)
;=> error: syntax

(quasiquote a b)
;=> error: syntax

(when)
;=> error: syntax

(unless #f)
;=> error: syntax
