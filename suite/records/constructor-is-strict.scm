;; A constructor evaluates every operand, but a procedure that only may call it does not in normal order.
;; tags: r7rs-5.5 sicp-4.2.2

(define-record-type crate (make-crate load) crate? (load crate-load set-crate-load!))
(define (maybe-crate wanted load) (if wanted (make-crate load) #f))

(crate? (make-crate (begin (display "x") 1)))
;prints "x"
;=> #t

(maybe-crate #f (begin (display "x") 1))
;prints "x"
;prints [order=normal] ""
;=> #f
