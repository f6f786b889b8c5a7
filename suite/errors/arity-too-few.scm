;; Too few arguments are an error, even if the missing one is never used.
;; tags: sicp-4.1.3 r5rs-4.1.4

((lambda (a) 1))
;=> error: arity

((lambda (a b) a) 1)
;=> error: arity

((lambda (a b c d e) a) 1 2 3 4)
;=> error: arity

((lambda (a . rest) rest))
;=> error: arity

((lambda (a b c . rest) a) 1 2)
;=> error: arity

((lambda (a b) (define c 1) c) 1)
;=> error: arity
