;; A procedure sees global definitions made after it, and their replacements.
;; tags: sicp-3.2.1 r5rs-5.2.1

(define (report) (list (helper) limit))
(define (helper) 'first)
(define limit 1)

(report)
;=> (first 1)

(define (helper) 'second)

(report)
;=> (second 1)

(set! limit 2)

(report)
;=> (second 2)

(define (helper . any) any)

(report)
;=> (() 2)
