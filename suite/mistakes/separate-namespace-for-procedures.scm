;; Procedures and other values share one namespace.
;; tags: sicp-1.3.1 r5rs-3.1 mistake

(define thing (lambda () 1))

((lambda (thing) (thing)) (lambda () 2))
;=> 2

(define thing 3)

thing
;=> 3

(thing)
;=> error: not-a-procedure
