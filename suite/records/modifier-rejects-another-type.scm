;; A modifier fails on a record of another type and leaves it as it was.
;; tags: r7rs-5.5

(define-record-type crate (make-crate load) crate? (load crate-load set-crate-load!))
(define-record-type sack (make-sack load) sack? (load sack-load))
(define s (make-sack 1))

(set-crate-load! s 2)
;=> error: type

(sack-load s)
;=> 1
