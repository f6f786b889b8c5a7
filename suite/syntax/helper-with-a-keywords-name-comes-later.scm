;; A call to a later procedure named like a keyword is a malformed form to analysis.
;; tags: sicp-4.1.7

(define (main) (do 'work))
;=> [syntax=early] error: syntax

(define (do task) (list 'did task))

(main)
;=> (did work)
;=> [syntax=early] error: unbound-variable

(do 'more)
;=> (did more)
