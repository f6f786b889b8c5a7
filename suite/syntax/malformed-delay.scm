;; Delay takes one expression and cons-stream two.
;; tags: sicp-4.1.7 r5rs-4.2.5 sicp-3.5.1 dialect

(if #t 'fine (delay))
;=> fine
;=> [syntax=early] error: syntax

(if #t 'fine (cons-stream 1))
;=> fine
;=> [syntax=early] error: syntax

(delay 1 2)
;=> error: syntax

(cons-stream (display "never"))
;=> error: syntax

(cons-stream 1 2 3)
;=> error: syntax
