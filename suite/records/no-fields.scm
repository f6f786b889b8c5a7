;; A type may have no fields, and its predicate still knows its records.
;; tags: r7rs-5.5

(define-record-type token (make-token) token?)

(list (token? (make-token)) (token? '()) (token? (vector)))
;=> (#t #f #f)
