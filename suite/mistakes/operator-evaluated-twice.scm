;; The operator, and the last expression of a body, are each evaluated once.
;; tags: sicp-4.1.1 r5rs-4.1.3 mistake

((begin (display "op") +) 1 2)
;prints "op"
;=> 3

((begin (display "op") (lambda (x) x)) 1)
;prints "op"
;=> 1

((lambda () (display "first") (begin (display "last") 1)))
;prints "firstlast"
;=> 1
