;; `make-unbound!`
;; keyword: make-unbound!
;; names: unbind unbound undef
;; tags: free-syntax

;; It may work on the first frame or on all, so each name is bound only once.
;; The error comes first, so that a form which does nothing gets no further than one which fails.
;; wrong: `make-unbound!` does not remove the only binding of a frame
((lambda (a) (make-unbound! 'a) a) 1)
;=> error: unbound-variable
((lambda (a) (make-unbound! 'a) 7) 1)
;=> 7

;; wrong: `make-unbound!` does not remove a binding that is first in its frame
((lambda (a b c) (make-unbound! 'a) a) 1 2 3)
;=> error: unbound-variable

;; wrong: `make-unbound!` does not remove a binding that is not first in its frame
((lambda (a b c) (make-unbound! 'b) b) 1 2 3)
;=> error: unbound-variable
((lambda (a b c) (make-unbound! 'c) c) 1 2 3)
;=> error: unbound-variable

;; wrong: `make-unbound!` disturbs the other bindings of the frame
((lambda (a b c) (make-unbound! 'a) (+ (* 10 b) c)) 1 2 3)
;=> 23
((lambda (a b c) (make-unbound! 'b) (+ (* 10 a) c)) 1 2 3)
;=> 13
((lambda (a b c) (make-unbound! 'c) (+ (* 10 a) b)) 1 2 3)
;=> 12

;; wrong: `make-unbound!` changes the procedure's own list of parameters, so a second call goes wrong
(define (twice a b c) (make-unbound! 'a) (make-unbound! 'c) b)
(+ (twice 1 2 3) (twice 4 5 6))
;=> 7

;; wrong: `make-unbound!` leaves a frame in which nothing more can be defined
((lambda () (define a 1) (make-unbound! 'a) (define c 7) c))
;=> 7
