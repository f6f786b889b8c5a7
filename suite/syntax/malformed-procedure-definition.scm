;; A procedure definition needs a name, parameters that are names, and a body.
;; tags: sicp-4.1.7 r5rs-5.2

(if #t 'fine (let () (define (f x)) 1))
;=> fine
;=> [syntax=early] error: syntax

(define (f x))
;=> error: syntax

(define (5 x) x)
;=> error: syntax

(define () 1)
;=> error: syntax

(define (f 5) 1)
;=> error: syntax
