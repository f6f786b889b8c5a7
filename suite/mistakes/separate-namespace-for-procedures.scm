;; Procedures and other values share one namespace.
;; tags: sicp-1.3.1 r5rs-3.1 mistake

(define (thing) 'procedure)
(define thing 5)
(define plus +)

thing
;=> 5

(plus 1 2)
;=> 3

((lambda (plus) (plus 2 3)) *)
;=> 6

(thing)
;=> error: not-a-procedure
