;; A change to a record shows through every reference to it.
;; tags: r7rs-5.5

(define-record-type crate (make-crate load) crate? (load crate-load set-crate-load!))
(define c (make-crate 1))
(define shelf (list c))
(define (empty! which) (set-crate-load! which 0))

(begin (empty! (car shelf)) (crate-load c))
;=> 0
