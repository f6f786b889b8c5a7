;; Parentheses around a lone name make a call, and the name alone does not.
;; tags: r5rs-4.1.3 sicp-4.1.2 mistake

(define five (lambda () 5))
(define get-five (lambda () five))
(define also five)

(five)
;=> 5

((get-five))
;=> 5

(also)
;=> 5

((five))
;=> error: not-a-procedure
