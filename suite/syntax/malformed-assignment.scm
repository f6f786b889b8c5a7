;; Set! has one name and one expression, and a bad one changes nothing.
;; tags: sicp-4.1.7 r5rs-4.1.6 dialect

(define x 'kept)

(case 1 ((1) 'fine) (else (set! x)))
;=> fine
;=> [syntax=early] error: syntax

(set! x)
;=> error: syntax

(set! x (display "never") 2)
;=> error: syntax

(set! 5 1)
;=> error: syntax

(set! "x" 1)
;=> error: syntax

x
;=> kept
