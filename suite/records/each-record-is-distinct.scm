;; A record is eqv? to itself and not to another with the same contents.
;; tags: r7rs-5.5

(define-record-type crate (make-crate load) crate? (load crate-load set-crate-load!))
(define c (make-crate 1))

(list (eq? c c) (eqv? c c) (eq? c (make-crate 1)) (eqv? c (make-crate 1)))
;=> (#t #t #f #f)
