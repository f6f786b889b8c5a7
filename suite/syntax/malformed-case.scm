;; Each case clause has a list of data and a body, with else last, all checked before the key runs.
;; tags: sicp-4.1.7 r5rs-4.2.1 dialect

(if #t 'fine (case 1 (1 'one)))
;=> fine
;=> [syntax=early] error: syntax

(case (begin (display "never") 1) (1 'one))
;=> error: syntax

(case)
;=> error: syntax

(case 1 ((1) 'one) ((2)))
;=> error: syntax

(case 1 (else 'any) ((1) 'one))
;=> error: syntax

(case 1 ((1) 'one) 5)
;=> error: syntax
