;; A modifier forces a delayed operand when it is called, and stores the value.
;; tags: r7rs-5.5 sicp-4.2.2

(define-record-type crate (make-crate load) crate? (load crate-load set-crate-load!))
(define c (make-crate 0))
(define (fill! x) (display "fill ") (set-crate-load! c x) 'filled)

(fill! (begin (display "x ") 1))
;prints "x fill "
;prints [order=normal] "fill x "
;=> filled

(crate-load c)
;=> 1
