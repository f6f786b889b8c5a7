;; Extra arguments are an error, and the body does not start.
;; tags: sicp-4.1.3 r5rs-4.1.4

((lambda () (display "ran")) 1)
;=> error: arity

((lambda (a) a) 1 2)
;=> error: arity

((lambda (a b c d) a) 1 2 3 4 5)
;=> error: arity

((lambda (a b c d e f g h i) a) 1 2 3 4 5 6 7 8 9 10)
;=> error: arity

((lambda (a) (define b 1) b) 1 2)
;=> error: arity
