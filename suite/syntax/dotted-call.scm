;; A call must be a proper list, which is checked before any part of it runs.
;; tags: sicp-4.1.7 r5rs-4.1.3 dialect

(define (f . all) all)

(if #t 'fine (f 1 . 2))
;=> fine
;=> [syntax=early] error: syntax

(f 1 . 2)
;=> error: syntax

(+ (begin (display "never") 1) . 2)
;=> error: syntax

((begin (display "never") f) . f)
;=> error: syntax
