;; A procedure definition and a built-in are ordinary variables, which can be copied and replaced.
;; tags: sicp-1.3.1 r5rs-5.2 mistake

(define (thing) 1)
(define saved thing)
(define plus +)
(define thing 2)

(plus (saved) thing)
;=> 3

(thing)
;=> error: not-a-procedure
