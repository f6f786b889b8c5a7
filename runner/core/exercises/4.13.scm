;; `make-unbound!`
;; keyword: make-unbound!
;; wrong: `make-unbound!` does not remove just the binding that it is given

;; It may work on the first frame or on all, so there is only one. The name is tried at each place in it.
(define (first a b c) (make-unbound! a) (list b c))
(define (last a b c) (make-unbound! c) (list a b))
(first 1 2 3)
;=> (2 3)
(last 1 2 3)
;=> (1 2)
((lambda (a b) (make-unbound! a) a) 1 2)
;=> error: unbound-variable
((lambda (a b) (make-unbound! b) b) 1 2)
;=> error: unbound-variable
