;; A callee that defines and assigns does not change the list given to apply, or a tail of it.
;; tags: sicp-4.1.3 r5rs-6.4 mistake

(define args (list 1 2))
(define (clobber a b) (define c 3) (set! a 'x) (set! b 'y) (list a b c))

(apply clobber args)
;=> (x y 3)

args
;=> (1 2)

(apply clobber 0 (cdr args))
;=> (x y 3)

args
;=> (1 2)
