;; A use that fits no rule is a syntax error, and the macro still works afterwards.
;; tags: r5rs-4.3.2

(define-syntax span (syntax-rules (to) ((_ a to b) (- b a))))

(span 1 to)
;=> error: syntax

(span 1 till 5)
;=> error: syntax

(span 1 to 5 6)
;=> error: syntax

(span 1 to 5)
;=> 4
