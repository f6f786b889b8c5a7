;; An accessor fails on anything that is not a record.
;; tags: r7rs-5.5

(define-record-type crate (make-crate load) crate? (load crate-load set-crate-load!))

(crate-load 5)
;=> error: type

(crate-load (vector 'crate 1))
;=> error: type
