;; A malformed definition or assignment is a syntax error and changes nothing.
;; tags: r5rs-7.1.3 r5rs-5.2 dialect

(define x 1)

(define)
;=> error: syntax

(define x 2 3)
;=> error: syntax

(define 5 2)
;=> error: syntax

(define (x))
;=> error: syntax

(define (x a a) a)
;=> error: syntax

(set! x)
;=> error: syntax

(set! x 2 3)
;=> error: syntax

(set! 5 2)
;=> error: syntax

x
;=> 1
