;; A let that remembers the top of a stack reads it after the pop in normal order.
;; tags: sicp-4.2.2 sicp-3.3.2

(define stack '(a b))
(define (pop!) (let ((top (car stack))) (set! stack (cdr stack)) top))

(pop!)
;=> a
;=> [order=normal] b

(pop!)
;=> b
;=> [order=normal] error: type

stack
;=> ()
